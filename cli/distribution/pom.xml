<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>kessler</groupId>
    <artifactId>kessler-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>distribution</artifactId>
  <description>The archive that runs Kessler anywhere, with only a JDK</description>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
    </dependency>
    <!-- These put this module after the ones whose programs it packs. -->
    <dependency>
      <groupId>kessler</groupId>
      <artifactId>cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>kessler</groupId>
      <artifactId>broker</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>kessler</groupId>
      <artifactId>ephemeris-service</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>kessler</groupId>
      <artifactId>transfer-service</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>kessler</groupId>
      <artifactId>planner-service</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>kessler</groupId>
      <artifactId>validator-service</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>kessler.distribution.Archive</mainClass>
              <arguments>
                <argument>${project.basedir}/../..</argument>
                <argument>${project.build.directory}</argument>
                <argument>kessler-${project.version}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
