<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.quaff</groupId>
    <artifactId>quaff</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>quaff-lang-tcl</artifactId>
  <description>The Tcl language module.</description>

  <dependencies>
    <dependency>
      <groupId>dev.quaff</groupId>
      <artifactId>quaff-spi</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.quaff</groupId>
      <artifactId>quaff-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
