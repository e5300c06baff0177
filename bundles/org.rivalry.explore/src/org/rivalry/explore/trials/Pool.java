package org.rivalry.explore.trials;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.rivalry.common.Column;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.common.plugin.NotANumber;
import org.rivalry.common.text.Term;
import org.rivalry.data.States;
import org.rivalry.data.statistics.Summary;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Schedule;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Status;
import org.rivalry.engine.Trial;
import org.rivalry.engine.solving.PooledPeriods;
import org.rivalry.explore.axes.ModelAxes;

/** The noisy trials of one setup, summed up as they come. Only the first is kept. */
public final class Pool {
  /** The columns of {@link #cells}. */
  public static final List<Column> COLUMNS =
      List.of(
          new Column("dominance_n", "Dominance periods", Column.Kind.COUNT, ""),
          new Column("dominance_se_ms", "SE of dominance", Column.Kind.NUMBER, "ms"),
          new Column("dominance_cv", "CV of dominance", Column.Kind.NUMBER, ""),
          new Column("suppression_n", "Suppression periods", Column.Kind.COUNT, ""),
          new Column("suppression_se_ms", "SE of suppression", Column.Kind.NUMBER, "ms"),
          new Column("suppression_cv", "CV of suppression", Column.Kind.NUMBER, ""));

  private static final double NOTICEABLE_SHARE = 0.05;

  private final PooledPeriods periods = new PooledPeriods();
  private final List<Percepts> percepts = new ArrayList<>();
  private Optional<Trial> first = Optional.empty();
  private int trials;
  private int withoutSwitch;
  private int stopped;
  private boolean diverged;

  public static Pool of(Setup setup, Simulation simulation, int threads, Progress progress) {
    Pool pool = new Pool();
    Trials.forEach(new Block(Block.MODEL, setup, simulation), threads, pool::add, progress);
    return pool;
  }

  /** The digits of {@link Simulation#cycle}, with any noisy trials shared among threads. */
  public static Cycle cycle(Setup setup, Simulation simulation, int threads, Progress progress) {
    return setup.isNoisy()
        ? of(setup, simulation, threads, progress).cycle()
        : simulation.cycle(setup, progress);
  }

  /** The same for one of many setups, where equations that give NaN must not end the work. */
  public static Cycle cycleOrInvalid(
      Setup setup, Simulation simulation, int threads, Progress progress) {
    return NotANumber.attempt(() -> cycle(setup, simulation, threads, progress))
        .orElse(Cycle.none(Status.INVALID));
  }

  /** The values of {@link #COLUMNS} for a setup without noise, whose periods do not vary. */
  public static List<Object> cellsWithoutNoise(Cycle cycle) {
    return List.of(
        Double.NaN,
        Double.NaN,
        0 * cycle.dominanceMs(),
        Double.NaN,
        Double.NaN,
        0 * cycle.suppressionMs());
  }

  /** Takes in the next trial. */
  public void add(Trial trial) {
    first = first.or(() -> Optional.of(trial));
    if (trial.setup().yields() == Schedule.Yield.PRESENTATIONS) {
      percepts.add(Percepts.of(trial));
    } else {
      periods.add(trial);
      withoutSwitch += trial.switches().isEmpty() ? 1 : 0;
    }
    diverged |= trial.ending() == Trial.Ending.DIVERGED;
    trials++;
    stopped += trial.ending() == Trial.Ending.COMPLETED ? 0 : 1;
  }

  public Trial first() {
    return first.orElseThrow();
  }

  /** Which periods count. A model's dead band does the job of a shortest duration. */
  public String rules() {
    return "Left out: each trial's first four periods"
        + (first().setup().dynamics().deadBand() > 0
            ? " and its unfinished last one. Brief periods count, since the model has a dead band."
            : ", its unfinished last one, and those of 0.5 s or less.");
  }

  /** The means, in a cycle's form. */
  public Cycle cycle() {
    return first().setup().yields() == Schedule.Yield.PRESENTATIONS
        ? Cycle.none(diverged ? Status.DIVERGED : Status.PRESENTATIONS)
        : periods.cycle();
  }

  public Outcome outcome() {
    return new Outcome(
        cycle(),
        diverged
            ? Percepts.NONE
            : new Percepts(
                overTrials(Percepts::survival).mean(), overTrials(Percepts::targetShare).mean()));
  }

  /** The standard error of the mean survival; NaN for a single trial. */
  public double survivalError() {
    Summary survivals = overTrials(Percepts::survival);
    return survivals.sd() / Math.sqrt(survivals.n());
  }

  private Summary overTrials(ToDoubleFunction<Percepts> value) {
    return Summary.of(percepts.stream().mapToDouble(value).toArray());
  }

  public PooledPeriods.Spread dominance() {
    return periods.dominance();
  }

  public PooledPeriods.Spread suppression() {
    return periods.suppression();
  }

  public List<Object> cells() {
    return Stream.of(dominance(), suppression())
        .<Object>flatMap(
            each -> Stream.of((double) each.count(), each.standardErrorMs(), each.cv()))
        .toList();
  }

  /** A row for each kind of period that occurred. */
  public Table table() {
    Table.Builder table =
        Table.named("spread", "Spread of the periods")
            .column("state", "State")
            .column("n", "Periods", Column.Kind.COUNT)
            .column("mean_ms", "Mean", Column.Kind.NUMBER, "ms")
            .column("se_ms", "SE", Column.Kind.NUMBER, "ms")
            .column("cv", "CV", Column.Kind.NUMBER);
    Setup setup = first().setup();
    for (Term state :
        List.of(
            new Term(States.DOMINANCE, ModelAxes.dominance(setup)),
            new Term(States.SUPPRESSION, ModelAxes.suppression(setup)))) {
      PooledPeriods.Spread spread =
          state.key().equals(States.DOMINANCE) ? dominance() : suppression();
      if (spread.count() > 0) {
        table.row(state, spread.count(), spread.meanMs(), spread.standardErrorMs(), spread.cv());
      }
    }
    return table.build();
  }

  /** Why the means may mislead, a sentence each. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    if (stopped > 0) {
      remarks.add(
          stopped
              + " of "
              + trials
              + " trials stopped early: the rates fused, grew without bound or switched too often.");
    }
    if (withoutSwitch > 0 && withoutSwitch < trials) {
      remarks.add(
          withoutSwitch
              + " of "
              + trials
              + " trials have no switch and are left out, so the mean durations are too short. Longer trials would mend that.");
    }
    if (cycle().status() == Status.NOISY && periods.briefShare() > NOTICEABLE_SHARE) {
      remarks.add(
          Math.round(100 * periods.briefShare())
              + "% of the periods last 0.5 s or less, and are left out of the means.");
    }
    return remarks;
  }
}
