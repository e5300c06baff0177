<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rivalry</groupId>
    <artifactId>org.rivalry.bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.rivalry.charts</artifactId>
  <packaging>eclipse-plugin</packaging>
  <properties>
    <maven.install.skip>false</maven.install.skip>
  </properties>
  <dependencies>
    <dependency><groupId>com.google.code.gson</groupId><artifactId>gson</artifactId></dependency>
    <dependency><groupId>de.siegmar</groupId><artifactId>fastcsv</artifactId></dependency>
    <dependency><groupId>org.jfree</groupId><artifactId>jfreechart</artifactId></dependency>
    <dependency><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-svggen</artifactId></dependency>
    <dependency><groupId>org.apache.pdfbox</groupId><artifactId>pdfbox</artifactId></dependency>
    <dependency><groupId>de.rototor.pdfbox</groupId><artifactId>graphics2d</artifactId></dependency>
    <dependency><groupId>org.tomlj</groupId><artifactId>tomlj</artifactId></dependency>
  </dependencies>
</project>
