package org.rivalry.explore.simulate;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.rivalry.charts.table.Rounded;
import org.rivalry.common.Column;
import org.rivalry.common.Numbers;
import org.rivalry.common.Table;
import org.rivalry.common.text.Term;
import org.rivalry.common.text.Wording;
import org.rivalry.engine.Presentation;
import org.rivalry.engine.Setup;
import org.rivalry.explore.axes.ModelAxes;
import org.rivalry.explore.trials.Percepts;
import org.rivalry.explore.trials.Pool;

/** What was seen at a simulation's presentations, in words and tables. */
record PresentationSummary(Simulated simulated) {
  /** Those of the first trial. */
  Table rows() {
    Setup setup = simulated.setup();
    Table.Builder table =
        Table.named("presentations", "Presentations")
            .column("start_ms", "Start", Column.Kind.PRECISE, "ms")
            .column("phase", "Phase")
            .column("mean_lead", ModelAxes.worded(setup, "Target's mean lead"), Column.Kind.NUMBER)
            .column("percept", "Percept");
    for (Presentation each : simulated.trial().presentations()) {
      table.row(
          each.startMs(),
          each.phase(),
          each.meanLead(),
          each.percept()
              .map(
                  seen ->
                      new Term(seen.name().toLowerCase(Locale.ROOT), ModelAxes.name(setup, seen)))
              .orElse(new Term("none", "Neither")));
    }
    return table.build();
  }

  String answer() {
    List<Presentation> all = simulated.trial().presentations();
    Percepts percepts = simulated.percepts();
    if (all.isEmpty()) {
      return "No presentation ends within the trial's "
          + Numbers.forPeople(simulated.trial().endMs() / 1000)
          + " s.";
    }
    if (Double.isNaN(percepts.targetShare())) {
      return "Neither image leads in any presentation: equal inputs need noise, or a start that favours one.";
    }
    boolean mask = percepts.targetShare() < 0.5;
    double share = mask ? 1 - percepts.targetShare() : percepts.targetShare();
    String seen =
        ModelAxes.worded(
            simulated.setup(), mask ? "The mask is seen in " : "The target is seen in ");
    if (simulated.pool().isPresent()) {
      seen +=
          Rounded.share(share)
              + " of the presentations in "
              + Wording.count(simulated.simulation().trials(), "noisy trial");
    } else if (all.size() == 1) {
      seen += "the one presentation";
    } else {
      long count = Math.round(share * (all.size() - ties()));
      seen += (count == all.size() ? "all " : count + " of ") + all.size() + " presentations";
    }
    double error = simulated.pool().map(Pool::survivalError).orElse(Double.NaN);
    return seen
        + (Double.isNaN(percepts.survival())
            ? "."
            : ", and "
                + Rounded.share(percepts.survival())
                + " repeat the percept before (survival "
                + Rounded.number(percepts.survival())
                + (error > 0 ? ", SE " + Numbers.forPeople(error, 2) : "")
                + ").")
        + (ties() > 0 ? " Neither image leads in " + ties() + " of " + all.size() + "." : "");
  }

  /** How a percept is read, and how long one lasts. */
  String note() {
    List<Presentation> all = simulated.trial().presentations();
    double[] changesMs =
        IntStream.range(1, all.size())
            .filter(i -> !all.get(i).percept().equals(all.get(i - 1).percept()))
            .mapToDouble(i -> all.get(i).startMs())
            .toArray();
    int runs = changesMs.length - 1;
    return "A presentation's percept is the image that leads on average during it."
        + (runs > 0 && ties() == 0
            ? " A run of one percept lasts "
                + Rounded.quantity((changesMs[runs] - changesMs[0]) / runs / 1000, "s")
                + " on average, over "
                + Wording.count(runs, "complete run")
                + (simulated.pool().isPresent() ? " of the first trial." : ".")
            : "");
  }

  private long ties() {
    return simulated.trial().presentations().stream()
        .filter(each -> each.percept().isEmpty())
        .count();
  }
}
