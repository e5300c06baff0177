<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <category id="org.rivalry.views.charts" name="Charts"/>
    <view id="org.rivalry.views.regime" name="Regimes" icon="icons/regime.svg" category="org.rivalry.views.charts"
        class="org.rivalry.views.internal.model.RegimeView"/>
    <view id="org.rivalry.views.hysteresis" name="Hysteresis" icon="icons/hysteresis.svg" category="org.rivalry.views.charts"
        class="org.rivalry.views.internal.model.HysteresisView"/>
    <view id="org.rivalry.views.phase" name="Phase Plane" icon="icons/phase.svg" category="org.rivalry.views.charts"
        class="org.rivalry.views.internal.model.PhasePlaneView"/>
    <view id="org.rivalry.views.distributions" name="Distributions" icon="icons/distributions.svg" category="org.rivalry.views.charts"
        class="org.rivalry.views.internal.model.DistributionsView"/>
    <view id="org.rivalry.views.trial" name="Trial" icon="icons/trial.svg" category="org.rivalry.views.charts"
        class="org.rivalry.views.internal.model.TrialView"/>
    <view id="org.rivalry.views.theory" name="Theory" icon="icons/theory.svg" category="org.rivalry.views.charts"
        class="org.rivalry.views.internal.model.TheoryView"/>
    <view id="org.rivalry.views.levelt" name="Levelt" icon="icons/levelt.svg" category="org.rivalry.views.charts"
        class="org.rivalry.views.internal.model.LeveltView"/>
    <view id="org.rivalry.views.sensitivity" name="Sensitivity" icon="icons/sensitivity.svg" category="org.rivalry.views.charts"
        class="org.rivalry.views.internal.model.SensitivityView"/>
    <view id="org.rivalry.views.results" name="Results" icon="icons/results.svg" category="org.rivalry.views.charts"
        class="org.rivalry.views.internal.model.ResultsView"/>
  </extension>
</plugin>
