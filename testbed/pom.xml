<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.atoll</groupId>
    <artifactId>atoll</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>atoll-testbed</artifactId>
  <description>Real servers, real clients, and the checks that need them.</description>
  <packaging>pom</packaging>

  <modules>
    <module>powernukkitx</module>
    <module>linkage</module>
    <module>structure</module>
    <module>compatibility</module>
    <module>probe</module>
    <module>e2e</module>
    <module>stopwatch</module>
    <module>benchmark</module>
  </modules>
</project>
