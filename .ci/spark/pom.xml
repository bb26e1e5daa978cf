<?xml version="1.0" encoding="UTF-8"?>
<!-- Names the jars that .ci/checks/spark runs Spark from. The check passes the version of graft's own pom. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>dev.graft</groupId>
  <artifactId>spark-for-checks</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>${spark.version}</version>
    </dependency>
  </dependencies>
</project>
