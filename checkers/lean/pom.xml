<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.jnbe</groupId>
    <artifactId>jnbe-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>jnbe-lean</artifactId>
  <name>jnbe lean</name>
  <description>Checks exports of Lean 4, on jnbe's public API alone</description>

  <dependencies>
    <dependency>
      <groupId>dev.jnbe</groupId>
      <artifactId>jnbe-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.jnbe</groupId>
      <artifactId>jnbe-compiler</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.22.3</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <!-- The rules once more, with all that runs compiled at once. -->
          <execution>
            <id>compiled</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/RulesTest.java</include>
                <include>**/ForgeryTest.java</include>
                <include>**/ErasureTest.java</include>
              </includes>
              <reportNameSuffix>compiled</reportNameSuffix>
              <systemPropertyVariables>
                <jnbe.threshold>0</jnbe.threshold>
                <jnbe.seeds>1</jnbe.seeds>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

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
              <sourceFileIncludes>
                <include>module-info.java</include>
                <include>dev/jnbe/lean/*.java</include>
              </sourceFileIncludes>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
