package org.rivalry.explore.trials;

import java.util.List;
import org.rivalry.common.Column;
import org.rivalry.engine.Population;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Trial;
import org.rivalry.explore.axes.ModelAxes;

/**
 * What was seen at the presentations of some trials. Each value is a mean over the trials, and NaN
 * if none has it.
 *
 * @param survival the share of presentations that repeat the percept before
 * @param targetShare the share in which the target is seen, of those that have a percept
 */
public record Percepts(double survival, double targetShare) {
  public static final Percepts NONE = new Percepts(Double.NaN, Double.NaN);

  public static Percepts of(Trial trial) {
    return new Percepts(
        trial.survival(),
        trial.presentations().stream()
            .flatMap(each -> each.percept().stream())
            .mapToInt(each -> each == Population.TARGET ? 1 : 0)
            .average()
            .orElse(Double.NaN));
  }

  /** The columns of {@link #cells}. */
  public static List<Column> columns(Setup setup) {
    return List.of(
        new Column("survival", "Survival", Column.Kind.NUMBER, ""),
        new Column(
            "target_share", ModelAxes.worded(setup, "Target's share"), Column.Kind.NUMBER, ""));
  }

  public List<Object> cells() {
    return List.of(survival, targetShare);
  }
}
