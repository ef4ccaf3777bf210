<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mixgrid</groupId>
    <artifactId>mixgrid</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>mixgrid-bundles</artifactId>
  <packaging>pom</packaging>
  <description>The OSGi bundles</description>

  <properties>
    <bundle.exports>org.mixgrid.*;x-internal:=true</bundle.exports>
    <bundle.imports>*</bundle.imports>
    <bundle.headers/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <modules>
    <module>api</module>
    <module>topology</module>
    <module>resource</module>
    <module>pce</module>
    <module>driver-emulated</module>
    <module>driver-netconf</module>
    <module>intent</module>
    <module>sheets</module>
    <module>formats</module>
    <module>emulator</module>
    <module>store</module>
    <module>study</module>
    <module>roadms</module>
    <module>controller</module>
    <module>access</module>
    <module>shell</module>
    <module>http</module>
    <module>rest</module>
    <module>tapi</module>
    <module>web</module>
    <module>cli</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.4.0</version>
        <configuration>
          <bnd><![CDATA[
            -exportcontents: ${bundle.exports}
            -nosubstitution: true
            -noimportjava: true
            Import-Package: !org.jspecify.*, ${bundle.imports}
            ${bundle.headers}
          ]]></bnd>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>bnd-process</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
