package org.rivalry.explore.simulate;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rivalry.common.Column;
import org.rivalry.common.Numbers;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.common.text.Term;
import org.rivalry.common.text.Wording;
import org.rivalry.common.work.Workers;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Phase;
import org.rivalry.engine.Schedule;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Status;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Trial;
import org.rivalry.engine.solving.TrialMeans;
import org.rivalry.explore.axes.CycleColumns;
import org.rivalry.explore.axes.ModelAxes;
import org.rivalry.explore.trials.Percepts;
import org.rivalry.explore.trials.Pool;

/**
 * A trial, and the cycle that its parameters settle into.
 *
 * @param pool with noise, all the trials: the trial is then their first, and the cycle their means
 */
public record Simulated(Trial trial, Cycle cycle, Simulation simulation, Optional<Pool> pool) {
  private static final double NOTICEABLE_SHARE = 0.05;

  /** On all cores. */
  public static Simulated of(Setup setup, Simulation simulation, Progress progress) {
    return of(setup, simulation, Workers.allCores(), progress);
  }

  public static Simulated of(Setup setup, Simulation simulation, int threads, Progress progress) {
    if (setup.isNoisy()) {
      return of(Pool.of(setup, simulation, threads, progress), simulation);
    }
    return new Simulated(
        simulation.trial(setup, progress.part(0, 0.5)),
        simulation.cycle(setup, progress.part(0.5, 1)),
        simulation,
        Optional.empty());
  }

  static Simulated of(Pool pool, Simulation simulation) {
    return new Simulated(pool.first(), pool.cycle(), simulation, Optional.of(pool));
  }

  /** What the values of {@link Simulation#cycle} are, as a heading. */
  public static String heading(Setup setup, Simulation simulation) {
    if (setup.isNoisy()) {
      return "Mean of " + Wording.count(simulation.trials(), "noisy trial");
    }
    return switch (setup.yields()) {
      case WAIT -> "First breakthrough";
      case PRESENTATIONS -> "Presentations";
      case PERIODS -> setup.isAutonomous() ? "Settled cycle" : "Last cycle, or mean";
    };
  }

  public String heading() {
    return heading(setup(), simulation);
  }

  public Setup setup() {
    return trial.setup();
  }

  public boolean hasPresentations() {
    return setup().yields() == Schedule.Yield.PRESENTATIONS;
  }

  /** With noise, the means over the trials. */
  public Percepts percepts() {
    return pool.map(each -> each.outcome().percepts()).orElseGet(() -> Percepts.of(trial));
  }

  /** The trial's presentations, or else its switches. */
  public Table eventTable() {
    return hasPresentations() ? new PresentationSummary(this).rows() : switchTable();
  }

  /** The survival and the target's share, as one row. */
  public Table perceptTable() {
    return Table.named("survival", heading())
        .columns(Percepts.columns(setup()))
        .row(percepts().cells())
        .build();
  }

  public Table switchTable() {
    Table.Builder table =
        Table.named("switches", setup().reactionTimeMs() > 0 ? "Switches, as reported" : "Switches")
            .column("time_ms", "Time", Column.Kind.PRECISE, "ms")
            .column("kind", "Switch")
            .column("stimulus", ModelAxes.worded(setup(), "Target drive"))
            .column("contrast_db", "Contrast", Column.Kind.NUMBER, "dB")
            .column("period_ms", "Period before", Column.Kind.NUMBER, "ms");
    Map<Switch.Kind, Term> kinds = new EnumMap<>(Switch.Kind.class);
    for (Switch.Kind kind : Switch.Kind.values()) {
      kinds.put(kind, new Term(kind.id(), ModelAxes.name(setup(), kind)));
    }
    double fullContrast = setup().fullContrast();
    double startMs = 0;
    for (Switch each : trial.switches()) {
      table.row(
          each.timeMs(),
          kinds.get(each.kind()),
          each.stimulus(),
          Decibels.contrast(each.stimulus(), fullContrast),
          each.timeMs() - startMs);
      startMs = each.timeMs();
    }
    return table.build();
  }

  public Table cycleTable() {
    return Table.named("cycle", heading())
        .columns(CycleColumns.inModelUnits(setup()))
        .row(cycle.cells())
        .build();
  }

  /**
   * The trial's means by the paper's rules, which differ from the cycle where that settles slowly.
   */
  public Table meansTable() {
    TrialMeans means = TrialMeans.of(trial);
    return Table.named("trial-means", "Means over the trial, by the paper's rules")
        .columns(CycleColumns.inModelUnits(setup()).subList(1, Cycle.COLUMNS.size() - 1))
        .row(
            means.dominanceMs(),
            means.suppressionMs(),
            means.breakthroughThreshold(),
            means.suppressionThreshold(),
            means.depth(),
            Decibels.of(means.depth()))
        .build();
  }

  /** What a reader should know before trusting the numbers, a sentence each. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    if (cycle.status() != Status.PERIODIC) {
      remarks.add(meaning());
    }
    remarks.addAll(warnings());
    remarks.addAll(notes());
    return remarks;
  }

  /** Those of the remarks that only point out what the numbers show. */
  List<String> notes() {
    List<String> remarks = new ArrayList<>(onset().stream().toList());
    if (cycle.multiplier() > 0.9) {
      remarks.add(
          "The cycle settles slowly: a perturbation takes about "
              + Numbers.forPeople(Math.log(0.5) / Math.log(cycle.multiplier()), 2)
              + " cycles to halve.");
    }
    if (!simulation.contrastLimits()
        && ModelAxes.hasThresholds(setup())
        && trial.switches().stream().anyMatch(each -> each.stimulus() > setup().fullContrast())) {
      remarks.add(
          setup().yields() == Schedule.Yield.WAIT
              ? "The target breaks through above its starting drive, which counts as 0 dB."
              : "The target's contrast rises above full contrast, which a display cannot show; contrast limits would hold it there.");
    }
    return remarks;
  }

  /**
   * What follows the start of a last phase that is endless or a wait, as after a flash or an onset
   * delay.
   */
  private Optional<String> onset() {
    List<Trial.Span> spans = trial.spans();
    if (spans.size() < 2 || setup().hasStandardSchedule()) {
      return Optional.empty();
    }
    Trial.Span last = spans.get(spans.size() - 1);
    boolean endless =
        Double.isInfinite(last.phase().durationMs()) && last.phase().until().isEmpty();
    if (!endless && setup().yields() != Schedule.Yield.WAIT
        || last.phase().observation() != Phase.Observation.CONTINUOUS) {
      return Optional.empty();
    }
    return Optional.of(
        (pool.isPresent() ? "In the first trial, the" : "The")
            + " phase '"
            + last.phase().name()
            + "' begins at "
            + Numbers.forPeople(last.startMs() / 1000)
            + " s, and "
            + trial.perceptSwitches().stream()
                .filter(each -> each.timeMs() >= last.startMs())
                .findFirst()
                .map(
                    each ->
                        winner(each)
                            + " takes over "
                            + Numbers.forPeople(each.timeMs() - last.startMs(), 3)
                            + " ms later.")
                .orElse("no switch follows."));
  }

  /** Those of the remarks that the numbers themselves do not show. */
  public List<String> warnings() {
    List<String> warnings =
        new ArrayList<>(pool.map(Pool::remarks).orElseGet(() -> stop(trial).stream().toList()));
    double ownMs = setup().dynamics().stepMs();
    Simulation.Method method = simulation.methodFor(setup());
    if ((method == Simulation.Method.EULER || method == Simulation.Method.LEAP)
        && simulation.stepMsFor(setup()) > 10 * ownMs) {
      warnings.add(
          "The step is more than ten times the model's own, "
              + Numbers.forPeople(ownMs)
              + " ms, so the results may be those of the step.");
    }
    if (trial.stepMs().isPresent()
        && trial.stepMs().getAsDouble() < simulation.stepMsFor(setup())) {
      warnings.add(
          "Steps of "
              + Numbers.forPeople(simulation.stepMsFor(setup()))
              + " ms are unstable for these equations, so they were shortened to "
              + Numbers.forPeople(trial.stepMs().getAsDouble())
              + " ms.");
    }
    warnings.addAll(reactionWarnings());
    return warnings;
  }

  private List<String> reactionWarnings() {
    Setup setup = setup();
    if (setup.reactionTimeMs() == 0) {
      return setup.reactionSdMs() > 0
          ? List.of("The reaction time is 0, so its SD has no effect.")
          : List.of();
    }
    if (hasPresentations()) {
      return List.of("The reaction time does not change the percept of a presentation.");
    }
    if (setup.isAutonomous()
        && !setup.dynamics().winnerTakesAll()
        && !Double.isNaN(cycle.durationMs())) {
      return List.of(
          "Neither population can win, so this cycle comes from the delayed reversals of the contrast ramp, and not from rivalry.");
    }
    int switches = trial.perceptSwitches().size();
    // They go in pairs; an odd one is still to be reported when the trial ends.
    int lost = (switches - trial.switches().size()) / 2 * 2;
    return lost > NOTICEABLE_SHARE * switches
        ? List.of(
            lost
                + " of the trial's "
                + switches
                + " switches are never reported, since the percept changes back within the reaction time.")
        : List.of();
  }

  /** The status in words, which for the trials of a set length must not speak of the long run. */
  public String meaning() {
    if (cycle.status() == Status.PRESENTATIONS) {
      return new PresentationSummary(this).answer();
    }
    return cycle.status() == Status.AVERAGED && Double.isNaN(cycle.durationMs())
        ? withoutMeans()
        : statusInWords();
  }

  /** Under a clock nothing can be said of the long run, so this says what the trial shows. */
  private String withoutMeans() {
    List<Switch> switches = trial.switches();
    String which = pool.isPresent() ? "In the first trial " : "";
    String length = Numbers.forPeople(trial.endMs() / 1000) + " s";
    if (switches.size() > 1) {
      return Wording.capitalised(
              which
                  + "there are "
                  + switches.size()
                  + " switches in "
                  + length
                  + ", but too few periods count for a mean.")
          + pool.map(each -> " " + each.rules()).orElse("");
    }
    if (switches.isEmpty()) {
      return Wording.capitalised(which + "the percept does not switch in " + length + ".");
    }
    return Wording.capitalised(
        which
            + winner(switches.get(0))
            + " takes over at "
            + Numbers.forPeople(switches.get(0).timeMs() / 1000)
            + " s, and stays until the trial ends at "
            + length
            + ".");
  }

  private String winner(Switch change) {
    return ModelAxes.worded(
        setup(), change.kind() == Switch.Kind.BREAKTHROUGH ? "the target" : "the mask");
  }

  private String statusInWords() {
    Status status = cycle.status();
    String length = Numbers.forPeople(simulation.durationMs() / 1000) + " s";
    if (status == Status.NO_SWITCH && setup().yields() == Schedule.Yield.WAIT) {
      return trial.ending() == Trial.Ending.COMPLETED && trial.endMs() < simulation.durationMs()
          ? "The phases end at "
              + Numbers.forPeople(trial.endMs() / 1000)
              + " s with no breakthrough. If the target counts as seen from the start, a phase that waits for its breakthrough is skipped."
          : "The target does not break through in " + length + ".";
    }
    double band = setup().dynamics().deadBand();
    if (status == Status.FUSION && band > 0) {
      return status.meaning()
          + " A percept needs a lead of "
          + Numbers.forPeople(band)
          + ", the model's dead_band.";
    }
    if (status == Status.NO_SWITCH && pool.isPresent()) {
      return "No trial has a switch in its " + length + ".";
    }
    if (status == Status.UNSETTLED && pool.isPresent()) {
      return "There is no mean, since no trial has a period that counts. " + pool.get().rules();
    }
    return status.meaning()
        + (status == Status.NO_SWITCH && !ModelAxes.hasThresholds(setup())
            ? " With a steady contrast, a switch needs more adaptation, less inhibition, closer drives or noise."
            : "");
  }

  /** Why a trial stopped early, if it did. */
  public static Optional<String> stop(Trial trial) {
    String at = "The trial stops at " + Numbers.forPeople(trial.endMs() / 1000, 3) + " s, ";
    return switch (trial.ending()) {
      case COMPLETED -> Optional.empty();
      case FUSED -> Optional.of(at + "where the two rates have fused.");
      case DIVERGED -> Optional.of(at + "where activity has diverged.");
      case CUT_SHORT -> Optional.of(at + "at the solver's limit of switches or of work.");
    };
  }
}
