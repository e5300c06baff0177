<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rivalry</groupId>
    <artifactId>org.rivalry.bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.rivalry.compat.slf4j</artifactId>
  <packaging>eclipse-plugin</packaging>
  <properties>
    <!-- The importers depend on it as a plain jar too, where it keeps SLF4J quiet. -->
    <maven.install.skip>false</maven.install.skip>
  </properties>
</project>
