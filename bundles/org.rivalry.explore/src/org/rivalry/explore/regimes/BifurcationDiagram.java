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

/**
 * Any model's regimes along a parameter: its equilibria, the stretches in which the same ones are
 * stable, and what trials at a steady contrast settle into.
 */
public record BifurcationDiagram(
    Setup setup,
    Along along,
    Continuation equilibria,
    List<Stretch> stretches,
    List<Sample> samples) {
  /** Trials lie this close, as a share of the range, where nothing is stable; elsewhere, apart. */
  private static final double CLOSE = 1.0 / 50;

  private static final double APART = 1.0 / 16;
  private static final int FEWEST_CLOSE = 9;

  /** A stretch below this share of the range is the blur of a threshold. */
  private static final double SLIVER = 1e-5;

  /** A part of the range with one regime. */
  public record Stretch(Range range, Resting resting) {}

  /** What a trial settles into at one value. */
  public record Sample(double value, Cycle cycle) {}

  /** The equilibria alone, which are quick. */
  public static BifurcationDiagram of(Setup setup, Along along, Progress progress) {
    Continuation equilibria =
        Continuation.of(value -> along.steady(setup, value), along.range(), progress);
    return new BifurcationDiagram(
        setup, along, equilibria, stretches(equilibria, along.range()), List.of());
  }

  /** The same with trials, most of them where the model cannot rest. */
  public BifurcationDiagram simulated(Simulation simulation, Workers workers) {
    Simulation few =
        simulation
            .withTrials(CycleMap.MOST_TRIALS)
            .withDurationMs(Math.min(Simulation.DEFAULT.durationMs(), simulation.durationMs()))
            .withContrastLimits(false)
            .withReports(0);
    double[] values = stretches.stream().flatMapToDouble(this::sampled).toArray();
    // With the same noise at each value, its errors would line up and pass for an effect.
    List<Sample> found =
        workers
            .map(values.length, (i, progress) -> sample(values[i], few.branch(i), progress))
            .stream()
            .flatMap(Optional::stream)
            .toList();
    return new BifurcationDiagram(setup, along, equilibria, stretches, found);
  }

  private DoubleStream sampled(Stretch stretch) {
    double share = length(stretch.range()) / length(along.range());
    int count =
        stretch.resting() == Resting.NONE
            ? Math.max(FEWEST_CLOSE, (int) (share / CLOSE))
            : (int) Math.ceil(share / APART);
    return IntStream.range(0, count).mapToDouble(i -> stretch.range().at((i + 0.5) / count));
  }

  private Optional<Sample> sample(double value, Simulation simulation, Progress progress) {
    try {
      return Optional.of(new Sample(value, simulation.cycle(along.steady(setup, value), progress)));
    } catch (PluginException | BadInputException undefined) {
      // The equations need not give numbers over the whole range.
      return Optional.empty();
    }
  }

  private static List<Stretch> stretches(Continuation equilibria, Range range) {
    double[] cuts =
        DoubleStream.concat(
                equilibria.bifurcations().stream().mapToDouble(each -> each.point().value()),
                DoubleStream.concat(
                    equilibria.branches().stream()
                        .flatMapToDouble(BifurcationDiagram::changesOfLead),
                    DoubleStream.of(range.max())))
            .sorted()
            .toArray();
    List<Stretch> stretches = new ArrayList<>();
    double from = range.min();
    for (double to : cuts) {
      if (to - from > SLIVER * length(range)) {
        Resting resting = Resting.among(equilibria.at((from + to) / 2));
        int last = stretches.size() - 1;
        if (last >= 0 && stretches.get(last).resting() == resting) {
          from = stretches.remove(last).range().min();
        }
        stretches.add(new Stretch(new Range(from, to), resting));
        from = to;
      }
    }
    return List.copyOf(stretches);
  }

  /** Where the image that is seen at a stable point changes, with no bifurcation. */
  private static DoubleStream changesOfLead(Branch branch) {
    List<Branch.Point> points = branch.points();
    return IntStream.range(1, points.size())
        .filter(i -> points.get(i).isStable() && points.get(i - 1).isStable())
        .filter(i -> Resting.sign(points.get(i)) != Resting.sign(points.get(i - 1)))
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
