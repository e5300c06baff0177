package org.rivalry.explore.regimes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.plugin.PluginException;
import org.rivalry.common.work.Workers;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.equilibria.Branch;
import org.rivalry.engine.equilibria.Continuation;
import org.rivalry.explore.trials.Pool;

/**
 * Any model's regimes along a parameter: its equilibria, the intervals in which the same ones are
 * stable, and what trials at a steady contrast settle into.
 *
 * @param continued false if the model is too large or depends on time, so that there are trials
 *     alone
 */
public record BifurcationDiagram(
    Setup setup,
    BifurcationParameter along,
    boolean continued,
    Continuation equilibria,
    List<Interval> intervals,
    List<Sample> samples) {
  /**
   * Each Newton step and each test of stability costs the cube of the number of variables. On one
   * core, 40 variables took about 15 s, and with 200 the search for starting points alone took over
   * 30 s.
   */
  public static final int DEFAULT_MAX_VARIABLES = 50;

  /** Without equilibria to go by, trials are spread evenly. */
  static final int EVEN_SAMPLES = 20;

  /** Trials lie this close, as a share of the range, where nothing is stable; elsewhere, apart. */
  private static final double CLOSE = 1.0 / 50;

  private static final double APART = 1.0 / 16;
  private static final int FEWEST_CLOSE = 9;

  /** An interval below this share of the range is the blur of a threshold. */
  private static final double NARROWEST = 1e-5;

  /** A part of the range with one regime. */
  public record Interval(Range range, SteadyRegime regime) {}

  /** What a trial settles into at one value. */
  public record Sample(double value, Cycle cycle) {}

  /** The equilibria alone; none for a model with more variables than the limit. */
  public static BifurcationDiagram of(
      Setup setup, BifurcationParameter along, int maxVariables, Progress progress) {
    if (omission(setup, maxVariables).isPresent()) {
      return new BifurcationDiagram(
          setup, along, false, new Continuation(List.of(), List.of()), List.of(), List.of());
    }
    Continuation equilibria =
        Continuation.of(value -> along.steady(setup, value), along.range(), progress);
    return new BifurcationDiagram(
        setup, along, true, equilibria, intervals(equilibria, along.range()), List.of());
  }

  /** What a diagram of this model will leave out, if anything. */
  static Optional<String> omission(Setup setup, int maxVariables) {
    if (!setup.dynamics().isAutonomous()) {
      return Optional.of(
          "The equations depend on time, so equilibria and bifurcations do not apply. Shown instead are trials at "
              + EVEN_SAMPLES
              + " values.");
    }
    int variables = setup.model().variables().size();
    return variables <= maxVariables
        ? Optional.empty()
        : Optional.of(
            "Equilibria and bifurcations are left out, since the model has "
                + variables
                + " variables and they are followed for up to "
                + maxVariables
                + ". The regimes are those of trials at "
                + EVEN_SAMPLES
                + " values.");
  }

  /** The same with trials, most of them where no equilibrium is stable. */
  public BifurcationDiagram simulated(Simulation simulation, Workers workers) {
    Simulation few =
        simulation
            .withTrials(CycleMap.MOST_TRIALS)
            .withDurationMs(Math.min(Simulation.DEFAULT.durationMs(), simulation.durationMs()))
            .withContrastLimits(false)
            .withReports(0);
    double[] values =
        (continued
                ? intervals.stream().flatMapToDouble(this::sampled)
                : midpoints(along.range(), EVEN_SAMPLES))
            .toArray();
    // With the same noise at each value, its errors would line up and pass for an effect.
    List<Sample> found =
        workers
            .map(values.length, (i, progress) -> sample(values[i], few.branch(i), progress))
            .stream()
            .flatMap(Optional::stream)
            .toList();
    return new BifurcationDiagram(setup, along, continued, equilibria, intervals, found);
  }

  private DoubleStream sampled(Interval interval) {
    double share = length(interval.range()) / length(along.range());
    int count =
        interval.regime() == SteadyRegime.NONE
            ? Math.max(FEWEST_CLOSE, (int) (share / CLOSE))
            : (int) Math.ceil(share / APART);
    return midpoints(interval.range(), count);
  }

  private static DoubleStream midpoints(Range range, int count) {
    return IntStream.range(0, count).mapToDouble(i -> range.at((i + 0.5) / count));
  }

  private Optional<Sample> sample(double value, Simulation simulation, Progress progress) {
    try {
      return Optional.of(
          new Sample(
              value, Pool.cycleOrInvalid(along.steady(setup, value), simulation, 1, progress)));
    } catch (PluginException | BadInputException undefined) {
      // A model need not accept every value in the range.
      return Optional.empty();
    }
  }

  private static List<Interval> intervals(Continuation equilibria, Range range) {
    double[] cuts =
        DoubleStream.concat(
                equilibria.bifurcations().stream().mapToDouble(each -> each.point().value()),
                DoubleStream.concat(
                    equilibria.branches().stream()
                        .flatMapToDouble(BifurcationDiagram::changesOfLead),
                    DoubleStream.of(range.max())))
            .sorted()
            .toArray();
    List<Interval> intervals = new ArrayList<>();
    double from = range.min();
    for (double to : cuts) {
      if (to - from > NARROWEST * length(range)) {
        SteadyRegime regime = SteadyRegime.among(equilibria.at((from + to) / 2));
        int last = intervals.size() - 1;
        if (last >= 0 && intervals.get(last).regime() == regime) {
          from = intervals.remove(last).range().min();
        }
        intervals.add(new Interval(new Range(from, to), regime));
        from = to;
      }
    }
    return List.copyOf(intervals);
  }

  /** Where the image that is seen at a stable point changes, with no bifurcation. */
  private static DoubleStream changesOfLead(Branch branch) {
    List<Branch.Point> points = branch.points();
    return IntStream.range(1, points.size())
        .filter(i -> points.get(i).isStable() && points.get(i - 1).isStable())
        .filter(i -> SteadyRegime.sign(points.get(i)) != SteadyRegime.sign(points.get(i - 1)))
        .mapToDouble(
            i -> {
              Branch.Point low = points.get(i - 1);
              Range step = new Range(low.value(), points.get(i).value());
              return step.clamp(step.at(low.lead() / (low.lead() - points.get(i).lead())));
            });
  }

  private static double length(Range range) {
    return range.max() - range.min();
  }
}
