<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.rivalry.feature" label="Rivalry Workbench" version="0.1.0.qualifier">
  <plugin id="org.rivalry.common" version="0.0.0"/>
  <plugin id="org.rivalry.engine" version="0.0.0"/>
  <plugin id="org.rivalry.analytic" version="0.0.0"/>
  <plugin id="org.rivalry.equations" version="0.0.0"/>
  <plugin id="org.rivalry.data" version="0.0.0"/>
  <plugin id="org.rivalry.importers" version="0.0.0"/>
  <plugin id="org.rivalry.charts" version="0.0.0"/>
  <plugin id="org.rivalry.experiment" version="0.0.0"/>
  <plugin id="org.rivalry.statistics" version="0.0.0"/>
  <plugin id="org.rivalry.explore" version="0.0.0"/>
  <plugin id="org.rivalry.fitting" version="0.0.0"/>
  <plugin id="org.rivalry.planning" version="0.0.0"/>
  <plugin id="org.rivalry.paper" version="0.0.0"/>
  <plugin id="org.rivalry.extensions" version="0.0.0"/>
  <plugin id="org.rivalry.cli" version="0.0.0"/>
  <plugin id="org.rivalry.views" version="0.0.0"/>
  <plugin id="org.rivalry.workbench" version="0.0.0"/>
  <plugin id="org.rivalry.launcher" version="0.0.0"/>
</feature>
