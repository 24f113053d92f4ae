<?xml version="1.0" encoding="UTF-8"?>
<!-- "atoll up" runs "mvn validate" on this, which writes the engine's class path to the file "resolved". -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>dev.atoll</groupId>
  <artifactId>get-nukkit-mot</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <!-- The release on Maven Central holds none of its libraries. Its POM names the repositories that have them. -->
  <dependencies>
    <dependency>
      <groupId>com.nukkit-mot</groupId>
      <artifactId>nukkit-mot</artifactId>
      <version>@nukkit-mot.version@</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>@dependency-plugin.version@</version>
        <executions>
          <execution>
            <phase>validate</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputFile>resolved</outputFile>
              <outputEncoding>UTF-8</outputEncoding>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
