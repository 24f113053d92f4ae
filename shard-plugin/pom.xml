<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.atoll</groupId>
    <artifactId>atoll</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>atoll-shard-plugin</artifactId>
  <description>The plugin that makes a Nukkit server a shard.</description>
  <packaging>pom</packaging>

  <modules>
    <module>api</module>
    <module>processor</module>
    <module>core</module>
    <module>powernukkitx</module>
    <module>nukkit-mot-declarations</module>
    <module>nukkit-mot</module>
    <module>bundle</module>
  </modules>
</project>
