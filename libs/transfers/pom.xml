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
  <artifactId>transfers</artifactId>
  <description>The delta-v estimator, the leg optimiser and mission flight</description>

  <dependencies>
    <dependency>
      <groupId>kessler</groupId>
      <artifactId>scenario</artifactId>
    </dependency>
    <dependency>
      <groupId>kessler</groupId>
      <artifactId>files</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>kessler</groupId>
      <artifactId>exports</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>kessler</groupId>
      <artifactId>test-support</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>kessler</groupId>
      <artifactId>scoring</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-optim</artifactId>
      <version>${hipparchus.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
