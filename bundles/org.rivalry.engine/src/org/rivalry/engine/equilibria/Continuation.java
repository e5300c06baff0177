package org.rivalry.engine.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.plugin.PluginException;
import org.rivalry.engine.Dynamics;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.Trial;
import org.rivalry.engine.equilibria.Branch.Point;

/**
 * A model's equilibria along a parameter, without noise and at a steady contrast. They are sought
 * from many starts, which cannot prove that there are no others.
 *
 * @param bifurcations at rising values
 */
public record Continuation(List<Branch> branches, List<Bifurcation> bifurcations) {
  private static final int MAX_BRANCHES = 40;
  private static final int SEARCHED_VALUES = 24;
  private static final int STARTS = 24;
  private static final int TRIALS = 4;
  private static final Simulation BRIEF = Simulation.DEFAULT.withDurationMs(8000);

  /** Off the middle of each part of the range, to miss round values, which are often special. */
  private static final double OFFSET = 0.4871;

  /** Follows the equilibria of the setups over a range of values. */
  public static Continuation of(DoubleFunction<Setup> setups, Range range, Progress progress) {
    List<double[]> visited = visited(setups, range, progress.silent());
    Family family = new Family(setups, range, SteadyEquations.sizesIn(visited));
    Random random = new Random(1);
    List<Point> seeds = new ArrayList<>();
    for (int i = 0; i < SEARCHED_VALUES; i++) {
      progress.stopIfCancelled();
      seeds.addAll(
          search(family, range.at((i + OFFSET) / SEARCHED_VALUES), starts(visited, random)));
      progress.reached(0.5 * (i + 1) / SEARCHED_VALUES);
    }
    // A branch with no lead goes first, so that the ones that fork from it end there.
    seeds.sort(Comparator.comparingDouble(seed -> Math.abs(seed.lead())));
    int[] positive = neverNegative(family, visited);
    BranchFollower follower = new BranchFollower(family, progress);
    for (int searched = 0; follower.branches().size() < MAX_BRANCHES; ) {
      if (!seeds.isEmpty()) {
        Point seed = seeds.remove(0);
        if (Arrays.stream(positive).allMatch(i -> seed.state()[i] > -1e-3 * family.sizes()[i])) {
          follower.follow(seed);
          // The number of branches is not known beforehand.
          progress.reached(1 - 1.0 / (2 + follower.branches().size()));
        }
      } else if (searched < follower.bifurcations().size()) {
        seeds.addAll(around(follower.bifurcations().get(searched++).point(), family, random));
      } else {
        break;
      }
    }
    List<Branch> branches = List.copyOf(follower.branches());
    return new Continuation(
        branches,
        follower.bifurcations().stream()
            .map(each -> withForkNamed(each, branches, family))
            .sorted(Comparator.comparingDouble(each -> each.point().value()))
            .toList());
  }

  /** Whether the search stopped at its limit of branches, so that others may be missing. */
  public boolean isTruncated() {
    return branches.size() >= MAX_BRANCHES;
  }

  /** The equilibria at a value, interpolated. */
  public List<Point> at(double value) {
    return branches.stream().flatMap(branch -> branch.at(value).stream()).toList();
  }

  /** States that trials pass through, which show where to look and how large the variables are. */
  private static List<double[]> visited(
      DoubleFunction<Setup> setups, Range range, Progress progress) {
    List<double[]> states = new ArrayList<>();
    states.add(new double[setups.apply(range.at(OFFSET)).model().variables().size()]);
    for (int i = 0; i < TRIALS; i++) {
      try {
        Trial trial = BRIEF.trial(setups.apply(range.at((i + OFFSET) / TRIALS)), progress);
        if (trial.ending() != Trial.Ending.DIVERGED) {
          trial.at(new Range(0, trial.endMs()).spaced(40)).stream()
              .map(Snapshot::state)
              .forEach(states::add);
        }
      } catch (PluginException | BadInputException undefined) {
        // The equations need not give numbers over the whole range.
        continue;
      }
    }
    return states;
  }

  /**
   * The variables that stay above zero, since their slope there never points down. Equations with a
   * quotient have equilibria at negative rates, which no trial can reach. Those that move the lead
   * are not counted, since their sign may be the percept.
   */
  private static int[] neverNegative(Family family, List<double[]> visited) {
    SteadyEquations equations = family.at(family.range().at(OFFSET));
    Dynamics dynamics = equations.dynamics();
    return IntStream.range(0, family.sizes().length)
        .filter(
            i ->
                visited.stream()
                    .allMatch(
                        state -> {
                          double[] zeroed = state.clone();
                          zeroed[i] = 0;
                          return state[i] > -1e-6 * family.sizes()[i]
                              && dynamics.noise(i) == 0
                              && dynamics.lead(zeroed) == dynamics.lead(state)
                              && equations.slopes(zeroed)[i] > -1e-9 * family.sizes()[i];
                        }))
        .filter(i -> visited.stream().anyMatch(state -> state[i] > 0.1 * family.sizes()[i]))
        .toArray();
  }

  /** Visited states, mixtures of two, and states anywhere within twice the variables' sizes. */
  private static List<double[]> starts(List<double[]> visited, Random random) {
    double[] sizes = SteadyEquations.sizesIn(visited);
    List<double[]> starts = new ArrayList<>(List.of(visited.get(0)));
    for (int i = 0; i < STARTS / 3; i++) {
      double[] one = visited.get(random.nextInt(visited.size()));
      starts.add(one);
      starts.add(SteadyEquations.between(one, visited.get(random.nextInt(visited.size())), 0.5));
      starts.add(Arrays.stream(sizes).map(size -> size * random.nextDouble(-1, 2)).toArray());
    }
    return starts;
  }

  /** The equilibria just either side of a bifurcation, among which are its other branches. */
  private static List<Point> around(Point point, Family family, Random random) {
    List<double[]> starts = new ArrayList<>();
    for (int i = 0; i < STARTS / 2; i++) {
      double reach = 0.02 * (1 << i % 4);
      double[] start = point.state().clone();
      Arrays.setAll(start, k -> start[k] + reach * family.sizes()[k] * random.nextGaussian());
      starts.add(start);
      starts.add(SteadyEquations.between(start, point.state(), 2));
    }
    return IntStream.of(-1, 1)
        .mapToDouble(side -> point.value() + side * 1e-3 * family.span())
        .filter(family.range()::contains)
        .boxed()
        .flatMap(value -> search(family, value, starts).stream())
        .toList();
  }

  private static List<Point> search(Family family, double value, List<double[]> starts) {
    try {
      return family.at(value).search(starts).stream()
          .map(state -> family.point(value, state))
          .toList();
    } catch (BadInputException undefined) {
      return List.of();
    }
  }

  /** A branch point at which two branches end from the same side is a pitchfork. */
  private static Bifurcation withForkNamed(Bifurcation met, List<Branch> branches, Family family) {
    boolean forks =
        Stream.<Function<Branch, Point>>of(Branch::first, Branch::last)
            .anyMatch(
                end ->
                    branches.stream()
                            .filter(
                                each -> family.areNear(end.apply(each), met.point(), 1e-4, 0.01))
                            .count()
                        > 1);
    return met.kind() == Bifurcation.Kind.BRANCH_POINT && forks
        ? new Bifurcation(Bifurcation.Kind.PITCHFORK, met.point(), Double.NaN)
        : met;
  }
}
