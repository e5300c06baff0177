package org.rivalry.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.rivalry.common.Numbers;
import org.rivalry.common.text.Wording;
import org.rivalry.data.statistics.Estimate;
import org.rivalry.engine.Range;

/** Finds out what a fit's values are worth, and says so in plain words. */
final class Diagnosis {
  /** This near to a side of the unit cube is on it. */
  private static final double ON_BOUND = 1e-4;

  private static final double TRADE_OFF = 0.95;
  private static final double SAME_LOSS = 0.01;
  private static final double FAR_APART = 0.1;

  /** A parameter takes part in a direction that has this much of it. */
  private static final double INVOLVED = 0.02;

  private final Space space;
  private final Precision precision;
  private final List<Goal> goals;
  private final List<String> warnings = new ArrayList<>();
  private final Set<Integer> undetermined = new TreeSet<>();

  Diagnosis(Predictor predictor, List<Goal> goals) {
    space = predictor.space();
    precision = predictor.precision();
    this.goals = goals;
  }

  /**
   * How many numbers the model can set apart from each other. Under a ramp without noise, it has
   * one duration at each rate; otherwise one for each state, and noise adds a median and a CV.
   */
  static int independent(List<Goal> goals, boolean noisy) {
    return goals.stream()
        .collect(
            Collectors.groupingBy(
                Goal::stimulus, Collectors.mapping(goal -> kind(goal, noisy), Collectors.toSet())))
        .values()
        .stream()
        .mapToInt(
            kinds ->
                kinds.size()
                    - (kinds.containsAll(
                            Set.of(Statistic.MEAN, Statistic.DOMINANCE, Statistic.SUPPRESSION))
                        ? 1
                        : 0))
        .sum();
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Whether other values of a parameter fit just as well, so that no interval would be honest. */
  boolean isUndetermined(int index) {
    return undetermined.contains(index);
  }

  void checkBounds(double[] values, Fit.Method method) {
    double[] unit = space.unit(values);
    for (int i = 0; i < unit.length; i++) {
      if (Math.min(unit[i], 1 - unit[i]) < ON_BOUND && !isUndetermined(i)) {
        FreeParameter unknown = space.unknowns().get(i);
        double bound = unit[i] < 0.5 ? unknown.bounds().min() : unknown.bounds().max();
        Range allowed = unknown.parameter().allowed();
        warnings.add(
            unknown.id()
                + (method == Fit.Method.GRID
                    ? " ends at the edge of the grid, "
                    : " ends on its " + (unit[i] < 0.5 ? "lower" : "upper") + " bound, ")
                + Numbers.forPeople(bound)
                + (bound == allowed.min() || bound == allowed.max()
                    ? ", which is also the model's limit. The model may not suit these data."
                    : ". A better fit may lie beyond it."));
      }
    }
  }

  /** Looks for parameters, and combinations of them, that leave the model's values as they are. */
  void checkSlopes(Tangent tangent) {
    double size = inSeconds(tangent.model()).getNorm();
    List<Integer> moving = new ArrayList<>();
    for (int i = 0; i < space.size(); i++) {
      Range bounds = space.unknowns().get(i).bounds();
      // A grid's axis may have a single value.
      double effect =
          bounds.min() == bounds.max() ? Double.NaN : inSeconds(tangent.slopes().get(i)).getNorm();
      if (effect < precision.flat() * size) {
        undetermined.add(i);
        warnings.add(
            space.ids().get(i)
                + " has no effect on the fitted statistics, so it is not identifiable. Hold it fixed.");
      } else if (!Double.isNaN(effect)) {
        moving.add(i);
      }
    }
    int independent = independent(goals, precision == Precision.NOISY);
    if (moving.size() > independent) {
      undetermined.addAll(moving);
      warnings.add(
          counted(independent)
              + " cannot identify "
              + moving.size()
              + " parameters: many other values of "
              + names(moving)
              + " fit just as well. Free "
              + (independent == 1 ? "only one." : "at most " + independent + "."));
    } else if (moving.size() > 1) {
      checkCombinations(tangent, moving);
    }
  }

  /** Starts that end far apart with the same loss are rival explanations. */
  void checkEnds(List<Solution> ends) {
    Solution best = ends.get(0);
    double[] here = space.unit(best.values());
    for (Solution other : ends) {
      double[] there = space.unit(other.values());
      List<Integer> apart =
          IntStream.range(0, here.length)
              .filter(i -> Math.abs(here[i] - there[i]) > FAR_APART && !isUndetermined(i))
              .boxed()
              .toList();
      if (other.loss() <= (1 + SAME_LOSS) * best.loss() + 1e-6 && !apart.isEmpty()) {
        warnings.add(
            "Another starting point leads to an equally good fit with very different values of "
                + names(apart)
                + ". See the profiles, and narrow the bounds to choose.");
        return;
      }
    }
  }

  void checkResamples(List<Solution> resamples) {
    List<double[]> units = resamples.stream().map(each -> space.unit(each.values())).toList();
    List<Integer> fixed =
        IntStream.range(0, space.size())
            .filter(i -> !isUndetermined(i) && !units.isEmpty())
            .boxed()
            .toList();
    for (int i : fixed) {
      Estimate interval = Sample.interval(0, column(units, i));
      if (interval.low() < ON_BOUND || interval.high() > 1 - ON_BOUND) {
        warnings.add(
            "The confidence interval of "
                + space.ids().get(i)
                + " reaches a bound, so it may really be wider.");
      }
      for (int j : fixed) {
        if (j > i
            && Math.abs(new PearsonsCorrelation().correlation(column(units, i), column(units, j)))
                > TRADE_OFF) {
          warnings.add(
              names(List.of(i, j))
                  + " trade off: the data determine a combination of them better than either one.");
        }
      }
    }
  }

  private void checkCombinations(Tangent tangent, List<Integer> moving) {
    RealMatrix directions = MatrixUtils.createRealMatrix(goals.size(), moving.size());
    for (int i = 0; i < moving.size(); i++) {
      directions.setColumnVector(i, inSeconds(tangent.slopes().get(moving.get(i))).unitVector());
    }
    SingularValueDecomposition parts = new SingularValueDecomposition(directions);
    Set<Integer> tied = new TreeSet<>();
    for (int k = 0; k < moving.size(); k++) {
      for (int i = 0;
          i < moving.size() && parts.getSingularValues()[k] < precision.flat() * parts.getNorm();
          i++) {
        if (Math.abs(parts.getV().getEntry(i, k)) > INVOLVED) {
          tied.add(moving.get(i));
        }
      }
    }
    if (!tied.isEmpty()) {
      undetermined.addAll(tied);
      warnings.add(
          names(List.copyOf(tied))
              + " are not separately identifiable: a change in one is offset by the rest. Hold one of them fixed.");
    }
  }

  private String counted(int independent) {
    boolean rates =
        goals.stream()
                .map(goal -> goal.stimulus().rateDbPerS())
                .filter(rate -> rate > 0)
                .distinct()
                .count()
            == independent;
    return Wording.count(independent, rates ? "rate" : "independent statistic");
  }

  private RealVector inSeconds(double[] values) {
    return new ArrayRealVector(
        IntStream.range(0, values.length)
            .mapToDouble(i -> values[i] * goals.get(i).secondsPerUnit())
            .toArray());
  }

  private String names(List<Integer> indices) {
    return String.join(", ", indices.stream().map(space.ids()::get).toList())
        .replaceFirst(", (?=[^,]*$)", " and ");
  }

  private static double[] column(List<double[]> rows, int index) {
    return rows.stream().mapToDouble(row -> row[index]).toArray();
  }

  private static Statistic kind(Goal goal, boolean noisy) {
    return switch (goal.statistic()) {
      case DOMINANCE, SUPPRESSION ->
          goal.stimulus().rateDbPerS() > 0 ? Statistic.MEAN : goal.statistic();
      case MEDIAN, CV -> noisy ? goal.statistic() : Statistic.MEAN;
      default -> Statistic.MEAN;
    };
  }
}
