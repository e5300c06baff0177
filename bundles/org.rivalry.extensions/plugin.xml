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
    <paradigm class="org.rivalry.extensions.internal.StandardParadigmFactory:TCFS"/>
    <paradigm class="org.rivalry.extensions.internal.StandardParadigmFactory:TBR"/>
    <paradigm class="org.rivalry.extensions.internal.StandardParadigmFactory:CFS"/>
    <paradigm class="org.rivalry.extensions.internal.StandardParadigmFactory:RIVALRY"/>
    <paradigm class="org.rivalry.extensions.internal.StandardParadigmFactory:BCFS"/>
  </extension>
  <!-- The last is asked first whether it knows a file. -->
  <extension point="org.rivalry.extensions.importers">
    <importer class="org.rivalry.extensions.internal.BuiltInImporterFactory:delimited"/>
    <importer class="org.rivalry.extensions.internal.BuiltInImporterFactory:xlsx"/>
    <importer class="org.rivalry.extensions.internal.BuiltInImporterFactory:mat"/>
  </extension>
  <extension point="org.rivalry.extensions.analyses">
    <analysis class="org.rivalry.extensions.internal.StandardAnalysisFactory:SIMULATION"/>
    <analysis class="org.rivalry.extensions.internal.StandardAnalysisFactory:REGIMES"/>
    <analysis class="org.rivalry.extensions.internal.StandardAnalysisFactory:LEVELT"/>
  </extension>
</plugin>
