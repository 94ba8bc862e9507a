<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>in.casmail</groupId>
    <artifactId>casmail</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>casmail-ingest</artifactId>
  <description>SMTP and IMAP in; MIME, origin and attachments; the parse step.</description>

  <dependencies>
    <dependency>
      <groupId>in.casmail</groupId>
      <artifactId>casmail-storage</artifactId>
    </dependency>
    <dependency>
      <groupId>in.casmail</groupId>
      <artifactId>casmail-parser</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.davidmoten</groupId>
      <artifactId>subethasmtp</artifactId>
      <version>7.2.2</version>
    </dependency>
    <dependency>
      <groupId>org.apache.james</groupId>
      <artifactId>apache-mime4j-core</artifactId>
      <version>0.8.15</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>io.micrometer</groupId>
      <artifactId>micrometer-core</artifactId>
    </dependency>
    <dependency>
      <groupId>in.casmail</groupId>
      <artifactId>casmail-fixtures</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>in.casmail</groupId>
      <artifactId>casmail-storage</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
