<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.biocj</groupId>
    <artifactId>biocj-parent</artifactId>
    <version>0.3.0-SNAPSHOT</version>
  </parent>

  <artifactId>sequences</artifactId>
  <description>DNA, RNA and protein sequences, and aligned reads.</description>

  <dependencies>
    <dependency>
      <groupId>org.biocj</groupId>
      <artifactId>ranges</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
