<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent, so that importing this manages the versions of BiocJ's own modules and nothing else. -->
  <groupId>org.biocj</groupId>
  <artifactId>biocj-bom</artifactId>
  <version>0.3.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <description>The versions of BiocJ's modules.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.biocj</groupId>
        <artifactId>biocutils</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.biocj</groupId>
        <artifactId>biocframe</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.biocj</groupId>
        <artifactId>compressedlists</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.biocj</groupId>
        <artifactId>experiments</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.biocj</groupId>
        <artifactId>formats</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.biocj</groupId>
        <artifactId>rds-bridge</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.biocj</groupId>
        <artifactId>singlecell</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.biocj</groupId>
        <artifactId>report</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.biocj</groupId>
        <artifactId>notebook</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.biocj</groupId>
        <artifactId>connector-text</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.biocj</groupId>
        <artifactId>connector-hdf5</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.biocj</groupId>
        <artifactId>connector-arrow</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.biocj</groupId>
        <artifactId>connector-wobbegong</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.biocj</groupId>
        <artifactId>connector-json</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <!-- Named only so that "mvn spotless:apply" works on the whole reactor. -->
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>
</project>
