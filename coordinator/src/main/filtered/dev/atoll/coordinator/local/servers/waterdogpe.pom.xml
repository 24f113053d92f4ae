<?xml version="1.0" encoding="UTF-8"?>
<!-- "atoll up" runs "mvn validate" on this, which writes the engine's class path to the file "resolved". -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>dev.atoll</groupId>
  <artifactId>get-waterdogpe</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <!-- The published jar holds all of its libraries, though its POM still lists them. -->
  <dependencies>
    <dependency>
      <groupId>dev.waterdog.waterdogpe</groupId>
      <artifactId>waterdog</artifactId>
      <version>@waterdog.version@</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <repositories>
    <repository>
      <id>waterdog-repo</id>
      <url>https://repo.waterdog.dev/main</url>
    </repository>
    <repository>
      <id>waterdog-snapshots</id>
      <url>https://repo.waterdog.dev/snapshots</url>
    </repository>
  </repositories>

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
