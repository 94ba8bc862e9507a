<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>in.casmail</groupId>
    <artifactId>casmail</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>casmail-api</artifactId>
  <description>The HTTP routes, access, uploads, the OpenAPI document and the pages.</description>

  <dependencies>
    <dependency>
      <groupId>in.casmail</groupId>
      <artifactId>casmail-parser</artifactId>
    </dependency>
    <dependency>
      <groupId>in.casmail</groupId>
      <artifactId>casmail-portfolio</artifactId>
    </dependency>
    <dependency>
      <groupId>in.casmail</groupId>
      <artifactId>casmail-storage</artifactId>
    </dependency>
    <dependency>
      <groupId>in.casmail</groupId>
      <artifactId>casmail-ingest</artifactId>
    </dependency>
    <dependency>
      <groupId>in.casmail</groupId>
      <artifactId>casmail-webhook</artifactId>
    </dependency>
    <dependency>
      <groupId>in.casmail</groupId>
      <artifactId>casmail-fixtures</artifactId>
    </dependency>
    <dependency>
      <groupId>io.javalin</groupId>
      <artifactId>javalin</artifactId>
      <version>7.3.0</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-yaml</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.james</groupId>
      <artifactId>apache-mime4j-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.webjars</groupId>
      <artifactId>swagger-ui</artifactId>
      <version>5.35.1</version>
    </dependency>
    <dependency>
      <groupId>io.micrometer</groupId>
      <artifactId>micrometer-registry-prometheus</artifactId>
    </dependency>
  </dependencies>
</project>
