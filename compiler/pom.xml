<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.jnbe</groupId>
    <artifactId>jnbe-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>jnbe-compiler</artifactId>
  <name>jnbe compiler</name>
  <description>Compiles .lam and .rec sources to JVM classes and jars</description>

  <dependencies>
    <dependency>
      <groupId>dev.jnbe</groupId>
      <artifactId>jnbe-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>${asm.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-util</artifactId>
      <version>${asm.version}</version>
    </dependency>
    <dependency>
      <groupId>com.esotericsoftware</groupId>
      <artifactId>kryo</artifactId>
      <version>5.6.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <!-- Most of these programs run too briefly to turn hot, so they run once more as bytecode. -->
          <execution>
            <id>compiled</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <includes>
                <include>dev/jnbe/code/*Test.java</include>
                <include>dev/jnbe/jar/LinkingTest.java</include>
              </includes>
              <systemPropertyVariables>
                <jnbe.threshold>0</jnbe.threshold>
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
              <!-- It exports nothing, so only the module and the service that it provides are described. -->
              <doclint>all,-missing</doclint>
              <sourceFileIncludes>
                <include>module-info.java</include>
                <include>dev/jnbe/compiler/Pipeline.java</include>
              </sourceFileIncludes>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
