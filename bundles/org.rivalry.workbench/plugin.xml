<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.rivalry.workbench.application.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.rivalry.workbench.application" name="Rivalry Workbench">
      <property name="appName" value="Rivalry Workbench"/>
      <property name="windowImages" value="icons/rivalry16.png,icons/rivalry32.png,icons/rivalry48.png,icons/rivalry64.png,icons/rivalry128.png,icons/rivalry256.png"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="applicationCSS" value="platform:/plugin/org.rivalry.workbench/window.css"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.rivalry.workbench.perspective" name="Rivalry" class="org.rivalry.workbench.application.Perspective"/>
    <perspective id="org.rivalry.workbench.reading" name="Reading" class="org.rivalry.workbench.application.ReadingPerspective"/>
  </extension>

  <!-- An activity that is never enabled hides what the platform's bundles add for programmers. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.rivalry.workbench.ide" name="IDE">
      <enabledWhen><with variable="activePartId"><equals value="none"/></with></enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.rivalry.workbench.ide" pattern="org\.eclipse\.(team|compare|ltk).*"/>
    <activityPatternBinding activityId="org.rivalry.workbench.ide" pattern="org\.eclipse\.ui\..*/.*([aA]ctionSet|configure|projectConfigure).*"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.rivalry.workbench.experiment" name="Experiment Editor" extensions="rivalry" default="true"
        icon="icons/experiment.svg" class="org.rivalry.workbench.editor.ExperimentEditor"/>
    <editor id="org.rivalry.workbench.model" name="Model Editor" extensions="model" default="true" icon="icons/model.svg"
        class="org.rivalry.workbench.models.DefinitionEditor" contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor"/>
    <editor id="org.rivalry.workbench.paradigm" name="Paradigm Editor" extensions="paradigm" default="true" icon="icons/paradigm.svg"
        class="org.rivalry.workbench.models.ParadigmEditor" contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor"/>
    <editor id="org.rivalry.workbench.results" name="Results" filenames="results.json" default="true"
        icon="icons/results.svg" class="org.rivalry.workbench.runs.ResultsEditor"/>
    <editor id="org.rivalry.workbench.notes" name="Text Editor" icon="platform:/plugin/org.eclipse.ui/icons/full/obj16/file_obj.svg"
        class="org.rivalry.workbench.projects.NotesEditor" contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor"/>
  </extension>
  <extension id="problem" name="Experiment" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.rivalry.workbench.projects" name="Project Explorer" icon="icons/project.svg" class="org.rivalry.workbench.projects.ProjectExplorer"/>
    <view id="org.rivalry.workbench.data" name="Data" icon="icons/table.svg" class="org.rivalry.workbench.data.DataView"/>
    <view id="org.rivalry.workbench.problems" name="Problems" icon="platform:/plugin/org.eclipse.ui.ide/icons/full/eview16/problems_view.svg"
        class="org.rivalry.workbench.editor.ProblemsView"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerSupport">
    <markerContentGenerator id="org.rivalry.workbench.problems" name="Problems">
      <markerTypeReference id="org.rivalry.workbench.problem"/>
      <markerFieldReference id="org.eclipse.ui.ide.severityAndDescriptionField"/>
      <markerFieldReference id="org.eclipse.ui.ide.resourceField"/>
      <markerFieldReference id="org.eclipse.ui.ide.locationField"/>
    </markerContentGenerator>
  </extension>
  <extension point="org.eclipse.ui.navigator.viewer">
    <viewer viewerId="org.rivalry.workbench.projects">
      <popupMenu id="org.rivalry.workbench.projects" allowsPlatformContributions="true">
        <insertionPoint name="new"/>
        <insertionPoint name="import" separator="true"/>
        <insertionPoint name="edit" separator="true"/>
        <insertionPoint name="additions" separator="true"/>
      </popupMenu>
    </viewer>
    <viewerContentBinding viewerId="org.rivalry.workbench.projects">
      <includes>
        <contentExtension pattern="org.rivalry.workbench.files" isRoot="true"/>
        <contentExtension pattern="org.eclipse.ui.navigator.resources.filters.startsWithDot"/>
      </includes>
    </viewerContentBinding>
  </extension>
  <extension point="org.eclipse.ui.navigator.navigatorContent">
    <navigatorContent id="org.rivalry.workbench.files" name="Files"
        contentProvider="org.rivalry.workbench.projects.ProjectTree" labelProvider="org.rivalry.workbench.projects.ProjectLabels">
      <enablement>
        <or><instanceof value="org.eclipse.core.resources.IResource"/><instanceof value="org.rivalry.workbench.projects.MissingProject"/></or>
      </enablement>
      <commonSorter id="org.rivalry.workbench.order" class="org.rivalry.workbench.projects.FoldersFirst"/>
      <dropAssistant id="org.rivalry.workbench.dataDrop" class="org.rivalry.workbench.data.DataDrop">
        <possibleDropTargets><instanceof value="org.eclipse.core.resources.IResource"/></possibleDropTargets>
      </dropAssistant>
      <dropAssistant id="org.rivalry.workbench.drop" class="org.rivalry.workbench.projects.ProjectDrop">
        <possibleDropTargets><instanceof value="org.eclipse.core.resources.IResource"/></possibleDropTargets>
      </dropAssistant>
    </navigatorContent>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.rivalry.workbench.newProject" name="New Project" defaultHandler="org.rivalry.workbench.projects.NewProject"/>
    <command id="org.rivalry.workbench.newExperiment" name="New Experiment" defaultHandler="org.rivalry.workbench.projects.NewExperiment"/>
    <command id="org.rivalry.workbench.newModel" name="New Model" defaultHandler="org.rivalry.workbench.models.NewDefinition"/>
    <command id="org.rivalry.workbench.newParadigm" name="New Paradigm" defaultHandler="org.rivalry.workbench.models.NewDefinition$OfParadigm"/>
    <command id="org.rivalry.workbench.importModel" name="Import XPPAUT Model" defaultHandler="org.rivalry.workbench.models.OdeFiles"/>
    <command id="org.rivalry.workbench.newFolder" name="New Folder" defaultHandler="org.rivalry.workbench.projects.AddFolder"/>
    <command id="org.rivalry.workbench.openFile" name="Open File" defaultHandler="org.rivalry.workbench.projects.OpenFile"/>
    <command id="org.rivalry.workbench.openFolder" name="Open Folder" defaultHandler="org.rivalry.workbench.projects.OpenFolder"/>
    <command id="org.rivalry.workbench.importData" name="Import Data" defaultHandler="org.rivalry.workbench.data.ImportData"/>
    <command id="org.rivalry.workbench.importProject" name="Import Project from Zip" defaultHandler="org.rivalry.workbench.projects.ImportProject"/>
    <command id="org.rivalry.workbench.exportProject" name="Export Project as Zip" defaultHandler="org.rivalry.workbench.projects.ExportProject"/>
    <command id="org.rivalry.workbench.rename" name="Rename" defaultHandler="org.rivalry.workbench.projects.Rename"/>
    <command id="org.rivalry.workbench.move" name="Move" defaultHandler="org.rivalry.workbench.projects.Move"/>
    <command id="org.rivalry.workbench.duplicate" name="Duplicate" defaultHandler="org.rivalry.workbench.projects.Duplicate"/>
    <command id="org.rivalry.workbench.delete" name="Delete" defaultHandler="org.rivalry.workbench.projects.Delete"/>
    <command id="org.rivalry.workbench.refresh" name="Refresh" defaultHandler="org.rivalry.workbench.projects.Refresh"/>
    <command id="org.rivalry.workbench.showInFileManager" name="Show in File Manager" defaultHandler="org.rivalry.workbench.projects.ShowInFileManager"/>
    <command id="org.rivalry.workbench.run" name="Run Experiment" defaultHandler="org.rivalry.workbench.runs.RunExperiment"/>
    <command id="org.rivalry.workbench.cancelRuns" name="Cancel Run"/>
    <command id="org.rivalry.workbench.reproduce" name="Reproduce the Paper" defaultHandler="org.rivalry.workbench.runs.ReproducePaper"/>
    <command id="org.rivalry.workbench.resetLayout" name="Reset Layout" defaultHandler="org.rivalry.workbench.application.ResetLayout"/>
    <command id="org.rivalry.workbench.help" name="Help" defaultHandler="org.rivalry.workbench.application.ShowManual">
      <commandParameter id="org.rivalry.workbench.manualPart" name="Part" optional="true"/>
    </command>
    <command id="org.rivalry.workbench.runAnalysis" name="Run Analysis" defaultHandler="org.rivalry.workbench.runs.RunAnalysis">
      <commandParameter id="org.rivalry.workbench.analysis" name="Analysis" optional="false"/>
    </command>
    <command id="org.rivalry.workbench.installPlugin" name="Install Plug-in" defaultHandler="org.rivalry.workbench.plugins.InstallPlugin"/>
    <command id="org.rivalry.workbench.plugins" name="Plug-ins" defaultHandler="org.rivalry.workbench.plugins.ShowPlugins"/>
    <command id="org.rivalry.workbench.about" name="About" defaultHandler="org.rivalry.workbench.application.About"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.rivalry.workbench.cancelRuns" class="org.rivalry.workbench.runs.CancelRuns">
      <enabledWhen>
        <with variable="activeContexts"><iterate operator="or" ifEmpty="false"><equals value="org.rivalry.workbench.running"/></iterate></with>
      </enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="rivalry.file" label="File" mnemonic="F">
        <command commandId="org.rivalry.workbench.newProject" label="New Project…" mnemonic="P"/>
        <command commandId="org.rivalry.workbench.newExperiment" label="New Experiment…" mnemonic="N"/>
        <command commandId="org.rivalry.workbench.newModel" label="New Model…" mnemonic="M"/>
        <command commandId="org.rivalry.workbench.newParadigm" label="New Paradigm…" mnemonic="g"/>
        <command commandId="org.rivalry.workbench.openFile" label="Open File…" mnemonic="O"/>
        <command commandId="org.rivalry.workbench.openFolder" label="Open Folder…" mnemonic="F"/>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" label="Save" mnemonic="S"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As…" mnemonic="A"/>
        <command commandId="org.eclipse.ui.file.close" label="Close" mnemonic="C"/>
        <separator name="import" visible="true"/>
        <command commandId="org.rivalry.workbench.importData" label="Import Data…" mnemonic="D"/>
        <command commandId="org.rivalry.workbench.importModel" label="Import XPPAUT Model…" mnemonic="X"/>
        <command commandId="org.rivalry.workbench.importProject" label="Import Project from Zip…" mnemonic="I"/>
        <command commandId="org.rivalry.workbench.exportProject" label="Export Project as Zip…" mnemonic="E"/>
        <separator name="quit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="Quit" mnemonic="Q"/>
      </menu>
      <menu id="rivalry.edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo" label="Undo" mnemonic="U"/>
        <command commandId="org.eclipse.ui.edit.redo" label="Redo" mnemonic="R"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" label="Cut" mnemonic="t"/>
        <command commandId="org.eclipse.ui.edit.copy" label="Copy" mnemonic="C"/>
        <command commandId="org.eclipse.ui.edit.paste" label="Paste" mnemonic="P"/>
        <command commandId="org.eclipse.ui.edit.selectAll" label="Select All" mnemonic="A"/>
        <separator name="find" visible="true"/>
        <command commandId="org.eclipse.ui.edit.findReplace" label="Find and Replace…" mnemonic="F"/>
      </menu>
      <menu id="rivalry.view" label="View" mnemonic="V">
        <dynamic id="rivalry.views" class="org.rivalry.workbench.application.ViewMenu"/>
        <separator name="charts" visible="true"/>
        <separator name="others" visible="true"/>
        <command commandId="org.eclipse.ui.views.showView" label="Project Explorer" mnemonic="E">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.rivalry.workbench.projects"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Problems" mnemonic="P">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.rivalry.workbench.problems"/>
        </command>
        <separator name="layout" visible="true"/>
        <command commandId="org.eclipse.ui.window.maximizePart" label="Enlarge or Restore View" mnemonic="l"/>
        <command commandId="org.rivalry.workbench.resetLayout" label="Reset Layout" mnemonic="R"/>
      </menu>
      <menu id="rivalry.run" label="Run" mnemonic="R">
        <command commandId="org.rivalry.workbench.run" mnemonic="R" icon="icons/run.svg"/>
        <command commandId="org.rivalry.workbench.cancelRuns" mnemonic="C" icon="icons/stop.svg"/>
        <separator name="paper" visible="true"/>
        <menu id="rivalry.analyses" label="Run One Analysis" mnemonic="A">
          <dynamic id="rivalry.analysisList" class="org.rivalry.workbench.runs.AnalysisMenu"/>
        </menu>
        <command commandId="org.rivalry.workbench.reproduce" mnemonic="P"/>
      </menu>
      <menu id="rivalry.help" label="Help" mnemonic="H">
        <command commandId="org.rivalry.workbench.help" label="Help on This Page" mnemonic="H"/>
        <command commandId="org.rivalry.workbench.help" label="Manual" mnemonic="M">
          <parameter name="org.rivalry.workbench.manualPart" value="start"/>
        </command>
        <command commandId="org.rivalry.workbench.help" label="Glossary" mnemonic="G">
          <parameter name="org.rivalry.workbench.manualPart" value="glossary"/>
        </command>
        <command commandId="org.rivalry.workbench.help" label="Keyboard and Mouse" mnemonic="K">
          <parameter name="org.rivalry.workbench.manualPart" value="keys"/>
        </command>
        <separator name="plugins" visible="true"/>
        <command commandId="org.rivalry.workbench.installPlugin" label="Install Plug-in…" mnemonic="I"/>
        <command commandId="org.rivalry.workbench.plugins" label="Plug-ins…" mnemonic="P"/>
        <separator name="about" visible="true"/>
        <command commandId="org.rivalry.workbench.about" label="About Rivalry Workbench" mnemonic="A"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="rivalry.toolbar">
        <command commandId="org.eclipse.ui.file.save"/>
        <command id="rivalry.undo" commandId="org.eclipse.ui.edit.undo" icon="platform:/plugin/org.eclipse.ui/icons/full/etool16/undo_edit.svg"/>
        <command id="rivalry.redo" commandId="org.eclipse.ui.edit.redo" icon="platform:/plugin/org.eclipse.ui/icons/full/etool16/redo_edit.svg"/>
        <separator name="run" visible="true"/>
        <command commandId="org.rivalry.workbench.run" label="Run" mode="FORCE_TEXT" icon="icons/run.svg"
            tooltip="Do all that this experiment asks for, into a new results folder"/>
        <command commandId="org.rivalry.workbench.cancelRuns" label="Cancel" mode="FORCE_TEXT" icon="icons/stop.svg"
            tooltip="Stop the run"/>
        <separator name="charts" visible="true"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.rivalry.workbench.projects?after=new">
      <command commandId="org.rivalry.workbench.newProject" label="New Project…" mnemonic="P"/>
      <command commandId="org.rivalry.workbench.newExperiment" label="New Experiment…" mnemonic="N">
        <visibleWhen><with variable="selection"><count value="+"/></with></visibleWhen>
      </command>
      <command commandId="org.rivalry.workbench.newModel" label="New Model…" mnemonic="o">
        <visibleWhen><with variable="selection"><count value="+"/></with></visibleWhen>
      </command>
      <command commandId="org.rivalry.workbench.newParadigm" label="New Paradigm…" mnemonic="g">
        <visibleWhen><with variable="selection"><count value="+"/></with></visibleWhen>
      </command>
      <command commandId="org.rivalry.workbench.importData" label="Import Data…" mnemonic="I">
        <visibleWhen><with variable="selection"><count value="+"/></with></visibleWhen>
      </command>
      <command commandId="org.rivalry.workbench.newFolder" label="New Folder…" mnemonic="F">
        <visibleWhen><with variable="selection"><count value="1"/></with></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.rivalry.workbench.projects?after=edit">
      <command commandId="org.eclipse.ui.edit.copy" label="Copy" mnemonic="C">
        <visibleWhen><with variable="selection"><count value="+"/></with></visibleWhen>
      </command>
      <command commandId="org.eclipse.ui.edit.paste" label="Paste" mnemonic="a">
        <visibleWhen><with variable="selection"><count value="1"/></with></visibleWhen>
      </command>
      <command commandId="org.rivalry.workbench.duplicate" label="Duplicate…" mnemonic="u">
        <visibleWhen><with variable="selection"><count value="1"/></with></visibleWhen>
      </command>
      <command commandId="org.rivalry.workbench.rename" label="Rename…" mnemonic="R">
        <visibleWhen><with variable="selection"><count value="1"/></with></visibleWhen>
      </command>
      <command commandId="org.rivalry.workbench.move" label="Move…" mnemonic="M">
        <visibleWhen><with variable="selection"><count value="+"/></with></visibleWhen>
      </command>
      <command commandId="org.rivalry.workbench.delete" label="Delete…" mnemonic="D">
        <visibleWhen><with variable="selection"><count value="+"/></with></visibleWhen>
      </command>
      <separator name="outside" visible="true"/>
      <command commandId="org.rivalry.workbench.exportProject" label="Export Project as Zip…" mnemonic="E">
        <visibleWhen><with variable="selection"><count value="1"/></with></visibleWhen>
      </command>
      <command commandId="org.rivalry.workbench.showInFileManager" label="Show in File Manager" mnemonic="S">
        <visibleWhen><with variable="selection"><count value="1"/></with></visibleWhen>
      </command>
      <command commandId="org.rivalry.workbench.refresh" label="Refresh" mnemonic="h"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.rivalry.workbench.running" name="While Running" parentId="org.eclipse.ui.contexts.window"/>
    <context id="org.rivalry.workbench.projects" name="In the Project Explorer" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <!-- With no parent, so that none of the IDE's keys is bound. -->
    <scheme id="org.rivalry.workbench.keys" name="Rivalry Workbench"/>
    <key schemeId="org.rivalry.workbench.keys" sequence="M1+N" commandId="org.rivalry.workbench.newExperiment"/>
    <key schemeId="org.rivalry.workbench.keys" sequence="M1+M2+N" commandId="org.rivalry.workbench.newProject"/>
    <key schemeId="org.rivalry.workbench.keys" sequence="M1+O" commandId="org.rivalry.workbench.openFile"/>
    <key schemeId="org.rivalry.workbench.keys" sequence="M1+M2+O" commandId="org.rivalry.workbench.openFolder"/>
    <key schemeId="org.rivalry.workbench.keys" sequence="M1+I" commandId="org.rivalry.workbench.importData"/>
    <key schemeId="org.rivalry.workbench.keys" sequence="M1+S" commandId="org.eclipse.ui.file.save"/>
    <key schemeId="org.rivalry.workbench.keys" sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs"/>
    <key schemeId="org.rivalry.workbench.keys" sequence="M1+W" commandId="org.eclipse.ui.file.close"/>
    <key schemeId="org.rivalry.workbench.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.rivalry.workbench.keys" sequence="M1+Z" commandId="org.eclipse.ui.edit.undo"/>
    <key schemeId="org.rivalry.workbench.keys" sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.rivalry.workbench.keys" sequence="M1+M2+Z" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.rivalry.workbench.keys" sequence="M1+X" commandId="org.eclipse.ui.edit.cut"/>
    <key schemeId="org.rivalry.workbench.keys" sequence="M1+C" commandId="org.eclipse.ui.edit.copy"/>
    <key schemeId="org.rivalry.workbench.keys" sequence="M1+V" commandId="org.eclipse.ui.edit.paste"/>
    <key schemeId="org.rivalry.workbench.keys" sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll"/>
    <key schemeId="org.rivalry.workbench.keys" sequence="M1+F" commandId="org.eclipse.ui.edit.findReplace"/>
    <key schemeId="org.rivalry.workbench.keys" sequence="M1+M" commandId="org.eclipse.ui.window.maximizePart"/>
    <key schemeId="org.rivalry.workbench.keys" sequence="M1+2" commandId="org.eclipse.ui.window.activateEditor"/>
    <key schemeId="org.rivalry.workbench.keys" sequence="F6" commandId="org.eclipse.ui.window.nextView"/>
    <key schemeId="org.rivalry.workbench.keys" sequence="M2+F6" commandId="org.eclipse.ui.window.previousView"/>
    <key schemeId="org.rivalry.workbench.keys" sequence="M3+ARROW_RIGHT" commandId="org.eclipse.ui.part.nextPage"/>
    <key schemeId="org.rivalry.workbench.keys" sequence="M3+ARROW_LEFT" commandId="org.eclipse.ui.part.previousPage"/>
    <key schemeId="org.rivalry.workbench.keys" sequence="M1+R" commandId="org.rivalry.workbench.run"/>
    <key schemeId="org.rivalry.workbench.keys" sequence="M1+." commandId="org.rivalry.workbench.cancelRuns"/>
    <key schemeId="org.rivalry.workbench.keys" sequence="F1" commandId="org.rivalry.workbench.help" contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
    <key schemeId="org.rivalry.workbench.keys" sequence="F5" commandId="org.rivalry.workbench.refresh"/>
    <key schemeId="org.rivalry.workbench.keys" sequence="M1+1" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.rivalry.workbench.projects"/>
    </key>
    <key schemeId="org.rivalry.workbench.keys" sequence="F2" commandId="org.rivalry.workbench.rename" contextId="org.rivalry.workbench.projects"/>
    <key schemeId="org.rivalry.workbench.keys" sequence="DEL" commandId="org.rivalry.workbench.delete" contextId="org.rivalry.workbench.projects"/>
  </extension>
</plugin>
