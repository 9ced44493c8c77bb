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
  <artifactId>quaff-typemaps</artifactId>
  <description>Typemap matching and expansion, wrapper plans, and the library that all languages share.</description>

  <dependencies>
    <dependency>
      <groupId>dev.quaff</groupId>
      <artifactId>quaff-ir</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.quaff</groupId>
      <artifactId>quaff-frontend</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
