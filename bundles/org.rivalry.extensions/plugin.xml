<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="models" name="Models" schema="schema/models.exsd"/>
  <extension-point id="paradigms" name="Paradigms" schema="schema/paradigms.exsd"/>
  <extension-point id="importers" name="Importers" schema="schema/importers.exsd"/>
  <extension-point id="analyses" name="Analyses" schema="schema/analyses.exsd"/>

  <extension point="org.rivalry.extensions.models">
    <model class="org.rivalry.engine.models.MinimalModel"/>
    <model class="org.rivalry.engine.models.WilsonModel"/>
  </extension>
  <extension point="org.rivalry.extensions.paradigms">
    <paradigm class="org.rivalry.extensions.internal.BuiltInFactory:tcfs"/>
    <paradigm class="org.rivalry.extensions.internal.BuiltInFactory:tbr"/>
    <paradigm class="org.rivalry.extensions.internal.BuiltInFactory:cfs"/>
    <paradigm class="org.rivalry.extensions.internal.BuiltInFactory:rivalry"/>
    <paradigm class="org.rivalry.extensions.internal.BuiltInFactory:bcfs"/>
  </extension>
  <!-- The last is asked first whether it knows a file. -->
  <extension point="org.rivalry.extensions.importers">
    <importer class="org.rivalry.extensions.internal.BuiltInFactory:delimited"/>
    <importer class="org.rivalry.extensions.internal.BuiltInFactory:json"/>
    <importer class="org.rivalry.extensions.internal.BuiltInFactory:rdata"/>
    <importer class="org.rivalry.extensions.internal.BuiltInFactory:xlsx"/>
    <importer class="org.rivalry.extensions.internal.BuiltInFactory:mat"/>
  </extension>
  <extension point="org.rivalry.extensions.analyses">
    <analysis class="org.rivalry.extensions.internal.BuiltInFactory:simulation"/>
    <analysis class="org.rivalry.extensions.internal.BuiltInFactory:regimes"/>
    <analysis class="org.rivalry.extensions.internal.BuiltInFactory:levelt"/>
  </extension>
</plugin>
