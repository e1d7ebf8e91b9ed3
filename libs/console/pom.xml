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
  <artifactId>console</artifactId>
  <description>The web console's static files, and the report that is made of them</description>

  <properties>
    <!-- package.json names the same versions, for their types. -->
    <echarts.version>6.0.0</echarts.version>
    <three.version>0.181.1</three.version>
    <vendor>${project.build.directory}/vendor</vendor>
  </properties>

  <dependencies>
    <dependency>
      <groupId>kessler</groupId>
      <artifactId>messages</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${vendor}/META-INF/resources/_static/echarts/${echarts.version}</directory>
        <targetPath>META-INF/resources/console/vendor/echarts</targetPath>
      </resource>
      <resource>
        <directory>${vendor}/META-INF/resources/webjars/three/${three.version}</directory>
        <targetPath>META-INF/resources/console/vendor/three</targetPath>
      </resource>
    </resources>
    <plugins>
      <!-- The two libraries' jars hold 25 MB. The console takes the 2 MB that it loads, and their licences. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>app-libraries</id>
            <phase>none</phase>
          </execution>
          <execution>
            <id>browser-libraries</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <outputDirectory>${vendor}</outputDirectory>
              <artifactItems>
                <artifactItem>
                  <groupId>org.mvnpm</groupId>
                  <artifactId>echarts</artifactId>
                  <version>${echarts.version}</version>
                  <includes>**/dist/echarts.min.js,**/LICENSE*,**/NOTICE</includes>
                </artifactItem>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>three</artifactId>
                  <version>${three.version}</version>
                  <includes>**/three.module.min.js,**/three.core.min.js,**/OrbitControls.js,**/${three.version}/LICENSE</includes>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
