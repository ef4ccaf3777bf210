<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mixgrid</groupId>
    <artifactId>mixgrid-bundles</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>mixgrid-cli</artifactId>
  <description>The mixgrid command</description>

  <properties>
    <bundle.exports>!*</bundle.exports>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.mixgrid</groupId>
      <artifactId>mixgrid-study</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.mixgrid</groupId>
      <artifactId>mixgrid-store</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.mixgrid</groupId>
      <artifactId>mixgrid-roadms</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline</artifactId>
      <version>3.30.6</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
    </dependency>
    <!-- Keeps POI quiet. -->
    <dependency>
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-to-slf4j</artifactId>
      <version>2.26.1</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <!-- The distribution's repository holds each library once, for Karaf and for this jar. -->
            <manifest>
              <mainClass>org.mixgrid.cli.Main</mainClass>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
              <addClasspath>true</addClasspath>
              <classpathPrefix>../system</classpathPrefix>
              <classpathLayoutType>repository</classpathLayoutType>
            </manifest>
            <!-- What Karaf's own start script opens and exports. -->
            <manifestEntries>
              <Add-Opens>java.base/java.security java.base/java.net java.base/java.lang java.base/java.util</Add-Opens>
              <Add-Exports>java.base/sun.net.www.protocol.file java.base/sun.net.www.protocol.ftp java.base/sun.net.www.protocol.http java.base/sun.net.www.protocol.https java.base/sun.net.www.protocol.jar java.base/sun.net.www.content.text</Add-Exports>
              <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
