<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.rivalry.extensions.models">
    <model class="org.example.laingchow.LaingChow"/>
  </extension>
  <extension point="org.rivalry.extensions.importers">
    <importer class="org.example.laingchow.SwitchLogImporter"/>
  </extension>
  <extension point="org.rivalry.extensions.analyses">
    <analysis class="org.example.laingchow.SlowLimit"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.example.laingchow.predominance" name="Predominance" class="org.example.laingchow.PredominanceView"/>
  </extension>
</plugin>
