<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.sheaf</groupId>
    <artifactId>sheaf-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>sheaf</artifactId>
  <name>Sheaf</name>

  <dependencies>
    <!-- Bundled. They come before Spark so that their newer Commons libraries are the ones chosen. -->
    <dependency>
      <groupId>org.apache.poi</groupId>
      <artifactId>poi</artifactId>
      <version>${poi.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml</groupId>
      <artifactId>aalto-xml</artifactId>
      <version>1.3.3</version>
    </dependency>
    <dependency>
      <groupId>ch.randelshofer</groupId>
      <artifactId>fastdoubleparser</artifactId>
      <version>2.0.1</version>
    </dependency>

    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.12</artifactId>
      <scope>provided</scope>
    </dependency>
    <!-- POI logs through the Log4j that Spark brings. -->
    <dependency>
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-api</artifactId>
      <version>2.20.0</version>
      <scope>provided</scope>
    </dependency>

    <dependency>
      <groupId>org.apache.poi</groupId>
      <artifactId>poi-ooxml</artifactId>
      <version>${poi.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Otherwise a second build would shade the shaded jar. -->
          <forceCreation>true</forceCreation>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <!-- Where the unrelocated jar is put aside, so that target/ holds only the one to use. -->
              <outputDirectory>${project.build.directory}/shade</outputDirectory>
              <relocations>
                <relocation>
                  <pattern>org.apache.poi.</pattern>
                  <shadedPattern>dev.sheaf.shaded.org.apache.poi.</shadedPattern>
                </relocation>
                <!-- Named one by one: the Commons libraries that are not bundled, such as Lang, are Spark's. -->
                <relocation>
                  <pattern>org.apache.commons.codec.</pattern>
                  <shadedPattern>dev.sheaf.shaded.org.apache.commons.codec.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.commons.collections4.</pattern>
                  <shadedPattern>dev.sheaf.shaded.org.apache.commons.collections4.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.commons.io.</pattern>
                  <shadedPattern>dev.sheaf.shaded.org.apache.commons.io.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.commons.math3.</pattern>
                  <shadedPattern>dev.sheaf.shaded.org.apache.commons.math3.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.zaxxer.sparsebits.</pattern>
                  <shadedPattern>dev.sheaf.shaded.com.zaxxer.sparsebits.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.fasterxml.aalto.</pattern>
                  <shadedPattern>dev.sheaf.shaded.com.fasterxml.aalto.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.codehaus.stax2.</pattern>
                  <shadedPattern>dev.sheaf.shaded.org.codehaus.stax2.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>ch.randelshofer.</pattern>
                  <shadedPattern>dev.sheaf.shaded.ch.randelshofer.</shadedPattern>
                </relocation>
              </relocations>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/versions/**</exclude>
                    <exclude>META-INF/maven/**</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <!-- Registering Aalto would change the XML parser of the whole JVM. -->
                    <exclude>META-INF/services/javax.xml.*</exclude>
                    <exclude>META-INF/services/org.codehaus.stax2.*</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE.txt</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE.txt</resource>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <!-- The *IT classes run the shipped jar with nothing but Spark beside it, once per supported Spark.
           Two of the runs also have a JVM zone with daylight saving and a locale with traps of its own. -->
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <classpathDependencyScopeExclude>compile</classpathDependencyScopeExclude>
          <classpathDependencyExcludes>
            <exclude>org.apache.poi:*</exclude>
            <exclude>org.apache.xmlbeans:*</exclude>
            <exclude>org.apache.commons:*</exclude>
            <exclude>com.github.virtuald:curvesapi</exclude>
          </classpathDependencyExcludes>
          <systemPropertyVariables>
            <sheaf.jar>${project.build.directory}/${project.build.finalName}.jar</sheaf.jar>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <id>spark-3.5</id>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
            <configuration>
              <argLine>${test.jvm.args}</argLine>
              <reportsDirectory>${project.build.directory}/failsafe-reports/spark-3.5</reportsDirectory>
              <summaryFile>${project.build.directory}/failsafe-reports/spark-3.5/summary.xml</summaryFile>
              <systemPropertyVariables>
                <sheaf.sparkVersion>${spark.version}</sheaf.sparkVersion>
              </systemPropertyVariables>
              <additionalClasspathDependencies>
                <dependency>
                  <groupId>org.apache.spark</groupId>
                  <artifactId>spark-sql_2.12</artifactId>
                  <version>${spark.version}</version>
                </dependency>
              </additionalClasspathDependencies>
            </configuration>
          </execution>
          <execution>
            <id>spark-4.0</id>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
            <configuration>
              <argLine>${test.jvm.args} -Duser.timezone=America/Sao_Paulo -Duser.language=tr -Duser.country=TR</argLine>
              <reportsDirectory>${project.build.directory}/failsafe-reports/spark-4.0</reportsDirectory>
              <summaryFile>${project.build.directory}/failsafe-reports/spark-4.0/summary.xml</summaryFile>
              <systemPropertyVariables>
                <sheaf.sparkVersion>${spark40.version}</sheaf.sparkVersion>
              </systemPropertyVariables>
              <additionalClasspathDependencies>
                <dependency>
                  <groupId>org.apache.spark</groupId>
                  <artifactId>spark-sql_2.13</artifactId>
                  <version>${spark40.version}</version>
                </dependency>
              </additionalClasspathDependencies>
            </configuration>
          </execution>
          <execution>
            <id>spark-4.3</id>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
            <configuration>
              <argLine>${test.jvm.args} -Duser.timezone=Europe/Berlin -Duser.language=de -Duser.country=DE</argLine>
              <reportsDirectory>${project.build.directory}/failsafe-reports/spark-4.3</reportsDirectory>
              <summaryFile>${project.build.directory}/failsafe-reports/spark-4.3/summary.xml</summaryFile>
              <systemPropertyVariables>
                <sheaf.sparkVersion>${spark43.version}</sheaf.sparkVersion>
              </systemPropertyVariables>
              <additionalClasspathDependencies>
                <dependency>
                  <groupId>org.apache.spark</groupId>
                  <artifactId>spark-sql_2.13</artifactId>
                  <version>${spark43.version}</version>
                </dependency>
              </additionalClasspathDependencies>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
