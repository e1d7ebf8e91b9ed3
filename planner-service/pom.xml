<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>kessler</groupId>
    <artifactId>kessler-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>planner-service</artifactId>
  <description>Owns planning jobs, shares their search, and is the front door</description>

  <dependencies>
    <dependency>
      <groupId>kessler</groupId>
      <artifactId>service-kit</artifactId>
    </dependency>
    <dependency>
      <groupId>kessler</groupId>
      <artifactId>search</artifactId>
    </dependency>
    <dependency>
      <groupId>kessler</groupId>
      <artifactId>exports</artifactId>
    </dependency>
    <dependency>
      <groupId>kessler</groupId>
      <artifactId>console</artifactId>
    </dependency>
    <dependency>
      <groupId>kessler</groupId>
      <artifactId>scoring</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>kessler</groupId>
      <artifactId>service-testing</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- The planner's OpenAPI document takes in those of the services that it relays. -->
      <resource>
        <directory>..</directory>
        <includes>
          <include>ephemeris-service/openapi.yaml</include>
          <include>validator-service/openapi.yaml</include>
        </includes>
        <targetPath>relayed</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>build</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
          <systemPropertyVariables>
            <java.util.logging.manager>org.jboss.logmanager.LogManager</java.util.logging.manager>
            <maven.home>${maven.home}</maven.home>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
