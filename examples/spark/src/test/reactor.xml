<?xml version="1.0" encoding="UTF-8"?>
<!-- Builds the job against this checkout, with nothing installed. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>normalise-with-jnbe</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>../../../../runtime</module>
    <module>../../../../compiler</module>
    <module>../..</module>
  </modules>
</project>
