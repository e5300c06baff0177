package org.rivalry.engine.equilibria;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.rivalry.common.Progress;
import org.rivalry.engine.equilibria.Bifurcation.Kind;
import org.rivalry.engine.equilibria.Branch.Point;

/**
 * Natural-parameter continuation with a secant predictor and a Newton corrector (Seydel 2010,
 * Practical Bifurcation and Stability Analysis, chapter 4). The step halves until a branch ends.
 * Pseudo-arclength steps would round a smooth fold by themselves, but not the kink at a threshold,
 * which many of these models have. A change of stability is located by bisection on the number of
 * eigenvalues with a positive real part.
 */
final class BranchFollower {
  /** Steps, as shares of the range. */
  private static final double FIRST_STEP = 1e-6;

  private static final double LONGEST_STEP = 0.005;
  private static final double SHORTEST_STEP = 1e-11;
  private static final int MAX_TRIES = 5000;

  /** Distances, as shares of the variables' sizes. A kink is passed in a step this small. */
  private static final double KINK_STEP = 1e-5;

  private static final double LONGEST_MOVE = 0.03;
  private static final double SAME_BRANCH = 1e-4;
  private static final double UNBOUNDED = 1e4;
  private static final int ITERATIONS = 8;

  private final Family family;
  private final Progress progress;
  private final List<Branch> branches = new ArrayList<>();
  private final List<Bifurcation> found = new ArrayList<>();

  BranchFollower(Family family, Progress progress) {
    this.family = family;
    this.progress = progress;
  }

  List<Branch> branches() {
    return branches;
  }

  /** As they were met. One that may be a pitchfork is still a branch point. */
  List<Bifurcation> bifurcations() {
    return found;
  }

  /** Adds the branch through an equilibrium, unless that is known. */
  void follow(Point start) {
    if (isKnown(start.value(), start.state())) {
      return;
    }
    List<Point> points = new ArrayList<>(continueFrom(start, -1));
    Collections.reverse(points);
    points.remove(points.size() - 1);
    points.addAll(continueFrom(start, 1));
    // A line of equilibria at one value is no branch.
    if (points.get(points.size() - 1).value() - points.get(0).value()
        < FIRST_STEP * family.span()) {
      return;
    }
    int kinks = family.at(start.value()).kinks(start.state());
    noteEnd(points.get(0), kinks);
    noteEnd(points.get(points.size() - 1), kinks);
    List<Point> all = new ArrayList<>(List.of(points.get(0)));
    for (Point point : points.subList(1, points.size())) {
      addUpTo(point, all, kinks);
    }
    branches.add(new Branch(List.copyOf(all)));
  }

  private List<Point> continueFrom(Point start, int direction) {
    List<Point> points = new ArrayList<>(List.of(start));
    double limit = direction > 0 ? family.range().max() : family.range().min();
    double step = FIRST_STEP;
    for (int tries = 0; tries < MAX_TRIES && step > SHORTEST_STEP; tries++) {
      progress.stopIfCancelled();
      Point last = points.get(points.size() - 1);
      double value = family.range().clamp(last.value() + direction * step * family.span());
      if (value == last.value() || isUnbounded(last)) {
        break;
      }
      Optional<double[]> next = next(points.get(Math.max(0, points.size() - 2)), last, value);
      step = next.isPresent() ? Math.min(LONGEST_STEP, 1.5 * step) : step / 2;
      if (next.isPresent()) {
        points.add(family.point(value, next.get()));
        if (value == limit || isKnown(value, next.get())) {
          break;
        }
      }
    }
    return points;
  }

  /** The equilibrium at a value, if it is where the last two points say. */
  private Optional<double[]> next(Point before, Point last, double value) {
    double reach = before == last ? 0 : (value - before.value()) / (last.value() - before.value());
    double[] guess = SteadyEquations.between(before.state(), last.state(), reach);
    SteadyEquations equations = family.at(last.value());
    double move = equations.distance(last.state(), guess);
    return move > LONGEST_MOVE
        ? Optional.empty()
        : family
            .solve(value, guess, ITERATIONS)
            .filter(state -> equations.distance(guess, state) <= KINK_STEP + move / 5);
  }

  private boolean isKnown(double value, double[] state) {
    SteadyEquations equations = family.at(value);
    return branches.stream()
        .flatMap(branch -> branch.at(value).stream())
        .filter(point -> equations.distance(state, point.state()) < LONGEST_MOVE)
        .map(point -> equations.solve(point.state(), ITERATIONS).orElse(point.state()))
        .anyMatch(other -> equations.distance(state, other) < SAME_BRANCH);
  }

  private boolean isUnbounded(Point point) {
    return family.at(point.value()).distance(new double[point.state().length], point.state())
        > UNBOUNDED;
  }

  private void noteEnd(Point end, int usualKinks) {
    double margin = FIRST_STEP * family.span();
    if (end.value() - family.range().min() > margin
        && family.range().max() - end.value() > margin
        && !isUnbounded(end)) {
      Kind smooth = isKnown(end.value(), end.state()) ? Kind.BRANCH_POINT : Kind.FOLD;
      note(isOnBorder(end, usualKinks) ? Kind.BORDER : smooth, end, Double.NaN);
    }
  }

  /** Adds a point, and before it the two sides of each change of stability, by bisection. */
  private void addUpTo(Point end, List<Point> points, int usualKinks) {
    Point low = points.get(points.size() - 1);
    while (low.unstable() != end.unstable()) {
      Point high = end;
      Optional<Point> middle = middle(low, high);
      while (middle.isPresent()) {
        if (middle.get().unstable() == low.unstable()) {
          low = middle.get();
        } else {
          high = middle.get();
        }
        middle = middle(low, high);
      }
      noteChange(low, high, usualKinks);
      points.addAll(List.of(low, high));
      low = high;
    }
    points.add(end);
  }

  private Optional<Point> middle(Point low, Point high) {
    double value = (low.value() + high.value()) / 2;
    if (high.value() - low.value() < SHORTEST_STEP * family.span() + 4 * Math.ulp(value)) {
      return Optional.empty();
    }
    return family
        .solve(value, SteadyEquations.between(low.state(), high.state(), 0.5), 4 * ITERATIONS)
        .map(state -> family.point(value, state));
  }

  private void noteChange(Point low, Point high, int usualKinks) {
    if (isOnBorder(low, usualKinks) || isOnBorder(high, usualKinks)) {
      note(Kind.BORDER, low, Double.NaN);
      return;
    }
    Complex crossing =
        family.at(low.value()).eigenvalues(low.state()).stream()
            .min(Comparator.comparingDouble(each -> Math.abs(each.getReal())))
            .orElseThrow();
    if ((high.unstable() - low.unstable()) % 2 == 0 && crossing.getImaginary() != 0) {
      note(Kind.HOPF, low, 2 * Math.PI / Math.abs(crossing.getImaginary()));
    } else {
      note(Kind.BRANCH_POINT, low, Double.NaN);
    }
  }

  /** A silent population can sit on a threshold all along a branch, so only a new kink counts. */
  private boolean isOnBorder(Point point, int usualKinks) {
    return family.at(point.value()).kinks(point.state()) > usualKinks;
  }

  /** The first account of a point stands: later branches stop just short of it. */
  private void note(Kind kind, Point point, double periodMs) {
    boolean hopf = kind == Kind.HOPF;
    if (found.stream()
        .filter(each -> hopf == (each.kind() == Kind.HOPF) || each.kind() == Kind.BORDER)
        .noneMatch(each -> family.areNear(each.point(), point, hopf ? 1e-5 : 1e-3, 0.01))) {
      found.add(new Bifurcation(kind, point, periodMs));
    }
  }
}
