<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.rivalry.feature"><category name="rivalry"/></feature>
  <feature id="org.rivalry.platform.feature"><category name="rivalry"/></feature>
  <category-def name="rivalry" label="Rivalry Workbench"/>
</site>
