<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.jnbe</groupId>
    <artifactId>jnbe-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>jnbe-bench</artifactId>
  <name>jnbe bench</name>
  <description>Benchmarks, and the comparison with other systems</description>

  <dependencies>
    <dependency>
      <groupId>dev.jnbe</groupId>
      <artifactId>jnbe-compiler</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
