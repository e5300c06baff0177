<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <!-- Not the bundles' parent, which would add null analysis. -->
  <parent>
    <groupId>org.rivalry</groupId>
    <artifactId>org.rivalry.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.rivalry.workbench.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <!-- Run with what the product ships, not only with what the manifest requires. -->
          <dependency-resolution>
            <extraRequirements>
              <requirement><type>eclipse-feature</type><id>org.rivalry.platform.feature</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useUIHarness>true</useUIHarness>
          <useUIThread>true</useUIThread>
          <product>org.rivalry.workbench.product</product>
          <application>org.rivalry.workbench.application</application>
          <!-- In German, where a comma is the decimal mark. An image or font that is dropped undisposed is logged as an error. -->
          <argLine>${test.agent} ${ui.thread} -Djava.awt.headless=true -Duser.language=de -Duser.country=DE -Dorg.eclipse.swt.graphics.Resource.reportNonDisposed=${swt.leaks}</argLine>
          <forkedProcessTimeoutInSeconds>1500</forkedProcessTimeoutInSeconds>
        </configuration>
      </plugin>
    </plugins>
  </build>
  <properties>
    <!-- The benchmark turns this off, since it slows drawing. -->
    <swt.leaks>true</swt.leaks>
    <ui.thread/>
  </properties>
  <profiles>
    <profile>
      <id>macos</id>
      <activation><os><family>mac</family></os></activation>
      <properties><ui.thread>-XstartOnFirstThread</ui.thread></properties>
    </profile>
  </profiles>
</project>
