<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.atoll</groupId>
    <artifactId>atoll-shard-plugin</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>atoll-shard-core</artifactId>
  <description>The logic of a shard, against the API that both engines share.</description>

  <dependencies>
    <dependency>
      <groupId>dev.atoll</groupId>
      <artifactId>atoll-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.atoll</groupId>
      <artifactId>atoll-common</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>cn.powernukkitx</groupId>
      <artifactId>powernukkitx</artifactId>
      <version>${powernukkitx.version}</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <!-- Some of the engine's classes cannot be loaded without it. -->
      <groupId>io.netty</groupId>
      <artifactId>netty-common</artifactId>
      <version>4.1.75.Final</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
