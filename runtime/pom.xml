<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.jnbe</groupId>
    <artifactId>jnbe-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>jnbe-runtime</artifactId>
  <name>jnbe runtime</name>
  <description>The Java API, and all that compiled rule sets need to run</description>

  <profiles>
    <profile>
      <id>sources-and-javadoc</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <configuration>
              <!-- The other exported packages are for generated code. -->
              <excludePackageNames>dev.jnbe.runtime.*</excludePackageNames>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
