package org.rivalry.workbench.editor.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rivalry.engine.Model;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;
import org.rivalry.equations.TextModel;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.GridType;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.ModelLookup;
import org.rivalry.experiment.toml.Change;
import org.rivalry.explore.sweep.SweepKeys;
import org.rivalry.fitting.FitKeys;
import org.rivalry.workbench.document.ExperimentDocument;

/**
 * Changes an experiment's model. What means nothing, or something else, to the new model is taken
 * out, and comes back when the old one is chosen again.
 */
final class ModelSwitch {
  private static final List<Key<?>> NAMING_PARAMETERS =
      List.of(FitKeys.FREE, FitKeys.BOUNDS, FitKeys.GRID);

  /** A model that was left: how the experiment stood then, and its text. */
  private record Previous(Experiment experiment, String text) {}

  private final ExperimentDocument document;
  private final Map<String, Previous> previous = new HashMap<>();

  /** The models left since the last edit of another kind, whose text can come back as it was. */
  private final Set<String> untouched = new HashSet<>();

  private String afterLastSwitch = "";

  ModelSwitch(ExperimentDocument document) {
    this.document = document;
  }

  /** It is one step of undo. */
  void switchTo(Model other) {
    Experiment now = document.reading().draft().orElseThrow();
    Model old = now.setup().model();
    String oldName = ModelLookup.nameOf(old);
    String name = ModelLookup.nameOf(other);
    if (oldName.equals(name)) {
      return;
    }
    // A model that does not suit the paradigm would leave a file that no page can show.
    Setup.of(other, now.setup().paradigm());
    String text = document.document().get();
    if (!text.equals(afterLastSwitch)) {
      untouched.clear();
    }
    Optional<Previous> earlier = Optional.ofNullable(previous.get(name));
    if (untouched.contains(name)) {
      document.replaceText(earlier.orElseThrow().text());
    } else {
      List<Change> changes = new ArrayList<>(List.of(Change.model(name)));
      incompatible(old, other).forEach(id -> changes.addAll(removing(id)));
      earlier.ifPresent(before -> changes.addAll(restoring(before.experiment(), other, old)));
      document.apply(changes);
    }
    previous.put(oldName, new Previous(now, text));
    untouched.add(oldName);
    afterLastSwitch = document.document().get();
  }

  /**
   * The parameters of one model that another lacks, or has in another sense. A typed copy has wider
   * limits.
   */
  private static List<String> incompatible(Model one, Model other) {
    return one.parameters().stream()
        .filter(
            own ->
                other.parameters().stream()
                    .noneMatch(
                        each ->
                            each.id().equals(own.id())
                                && each.defaultValue() == own.defaultValue()
                                && (each.allowed().equals(own.allowed())
                                    || each.name().equals(own.name())
                                        && (one instanceof TextModel
                                            || other instanceof TextModel))))
        .map(Parameter::id)
        .toList();
  }

  private static List<Change> removing(String id) {
    return Stream.concat(
            Stream.of(Change.resetParameter(id), SweepKeys.VARY.changeEntry(id, "")),
            NAMING_PARAMETERS.stream().map(Key::reset))
        .toList();
  }

  private static List<Change> restoring(Experiment before, Model model, Model since) {
    List<Change> changes = new ArrayList<>();
    for (Parameter each : model.parameters()) {
      changes.add(
          before.given().containsKey(each.id())
              ? Change.parameter(
                  each.id(), before.given().getOrDefault(each.id(), each.defaultValue()))
              : Change.resetParameter(each.id()));
    }
    for (String id : incompatible(model, since)) {
      before
          .get(SweepKeys.VARY)
          .axis(id)
          .ifPresent(axis -> changes.add(SweepKeys.VARY.changeEntry(id, GridType.toml(axis))));
    }
    NAMING_PARAMETERS.stream()
        .filter(before.values()::has)
        .forEach(key -> changes.add(asIn(before, key)));
    return changes;
  }

  private static <T> Change asIn(Experiment experiment, Key<T> key) {
    return key.change(experiment.get(key));
  }
}
