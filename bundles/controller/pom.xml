<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mixgrid</groupId>
    <artifactId>mixgrid-bundles</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>mixgrid-controller</artifactId>
  <description>Starts the controller in the container and publishes its services</description>

  <properties>
    <bundle.exports>!*</bundle.exports>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.mixgrid</groupId>
      <artifactId>mixgrid-emulator</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.mixgrid</groupId>
      <artifactId>mixgrid-store</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.prometheus</groupId>
      <artifactId>prometheus-metrics-core</artifactId>
      <version>${prometheus.version}</version>
    </dependency>
  </dependencies>
</project>
