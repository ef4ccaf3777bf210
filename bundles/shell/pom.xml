<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mixgrid</groupId>
    <artifactId>mixgrid-bundles</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>mixgrid-shell</artifactId>
  <description>Karaf shell commands</description>

  <properties>
    <bundle.exports>!*</bundle.exports>
    <bundle.headers>Karaf-Commands: org.mixgrid.shell,org.mixgrid.shell.complete,org.mixgrid.shell.device,org.mixgrid.shell.intent,org.mixgrid.shell.network,org.mixgrid.shell.token</bundle.headers>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.mixgrid</groupId>
      <artifactId>mixgrid-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.karaf.shell</groupId>
      <artifactId>org.apache.karaf.shell.core</artifactId>
      <version>${karaf.version}</version>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>
</project>
