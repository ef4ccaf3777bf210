<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mixgrid</groupId>
    <artifactId>mixgrid-bundles</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>mixgrid-formats</artifactId>
  <description>Files, JSON and text tables, in and out</description>

  <dependencies>
    <dependency>
      <groupId>org.mixgrid</groupId>
      <artifactId>mixgrid-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.mixgrid</groupId>
      <artifactId>mixgrid-sheets</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
  </dependencies>
</project>
