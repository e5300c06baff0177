package org.rivalry.workbench.editor.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rivalry.engine.Paradigm;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.GridType;
import org.rivalry.experiment.ModelLookup;
import org.rivalry.experiment.toml.Change;
import org.rivalry.explore.regimes.RegimesTask;
import org.rivalry.explore.sweep.SweepKeys;
import org.rivalry.workbench.document.ExperimentDocument;

/**
 * Changes an experiment's paradigm. The values and sweeps of its own parameters, which the other
 * would not know, are taken out, and come back when it is chosen again.
 */
final class ParadigmSwitch {
  private final ExperimentDocument document;

  /** By a paradigm's name, the changes that restore what was taken out. */
  private final Map<String, List<Change>> removed = new HashMap<>();

  ParadigmSwitch(ExperimentDocument document) {
    this.document = document;
  }

  /** It is one step of undo. */
  void switchTo(Paradigm other) {
    Experiment now = document.reading().draft().orElseThrow();
    Setup setup = now.setup();
    // A paradigm that does not suit the model would leave a file that no page can show.
    Setup.of(setup.model(), other);
    String name = ModelLookup.nameOf(other);
    List<Change> changes = new ArrayList<>(List.of(Change.paradigm(name)));
    List<Change> restoring = new ArrayList<>();
    for (Parameter own : setup.paradigm().parameters(setup.model())) {
      String id = own.id();
      changes.addAll(List.of(Change.resetParameter(id), SweepKeys.VARY.changeEntry(id, "")));
      Optional.ofNullable(now.given().get(id))
          .ifPresent(value -> restoring.add(Change.parameter(id, value)));
      now.get(SweepKeys.VARY)
          .axis(id)
          .ifPresent(axis -> restoring.add(SweepKeys.VARY.changeEntry(id, GridType.toml(axis))));
    }
    if (!now.values().get(RegimesTask.PHASE).isEmpty()) {
      changes.add(RegimesTask.PHASE.reset());
      restoring.add(RegimesTask.PHASE.change(now.values().get(RegimesTask.PHASE)));
    }
    removed.put(ModelLookup.nameOf(setup.paradigm()), restoring);
    if (!name.equals(ModelLookup.nameOf(setup.paradigm()))) {
      changes.addAll(removed.getOrDefault(name, List.of()));
      document.apply(changes);
    }
  }
}
