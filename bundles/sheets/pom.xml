<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mixgrid</groupId>
    <artifactId>mixgrid-bundles</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>mixgrid-sheets</artifactId>
  <description>Reads xlsx and xls workbooks</description>

  <properties>
    <!-- POI is no bundle, so the libraries lie inside this one. -->
    <bundle.headers>-includeresource: poi-[0-9.]*.jar;lib:=true, commons-*.jar;lib:=true, SparseBitSet-*.jar;lib:=true, \
      fastexcel-reader-*.jar;lib:=true, aalto-xml-*.jar;lib:=true, stax2-api-*.jar;lib:=true
-fixupmessages: "Classes found in the wrong directory";is:=ignore</bundle.headers>
    <bundle.imports>org.mixgrid.*, org.apache.logging.log4j;version="[2,3)", org.apache.logging.log4j.message;version="[2,3)", org.apache.logging.log4j.util;version="[2,3)", javax.crypto.*, javax.xml.namespace, javax.xml.stream.*, javax.xml.transform.*, org.w3c.dom, org.xml.sax, !*</bundle.imports>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.mixgrid</groupId>
      <artifactId>mixgrid-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
      <version>0.20.2</version>
    </dependency>
    <dependency>
      <groupId>org.apache.poi</groupId>
      <artifactId>poi</artifactId>
      <version>6.0.0</version>
    </dependency>
  </dependencies>
</project>
