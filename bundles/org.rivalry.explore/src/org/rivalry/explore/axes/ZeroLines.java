package org.rivalry.explore.axes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Where a function of two numbers changes its sign, by marching squares over a grid. */
public final class ZeroLines {
  private static final int BISECTIONS = 10;

  /** A side of a cell: from a node to the next across, or up. */
  private record Edge(int column, int row, boolean up) {}

  private final double[] xs;
  private final double[] ys;
  private final DoubleBinaryOperator function;
  private final double[][] values;

  /** A cell with a corner at which the function is NaN has no line. */
  public ZeroLines(double[] xs, double[] ys, DoubleBinaryOperator function) {
    this.xs = xs;
    this.ys = ys;
    this.function = function;
    values = new double[xs.length][ys.length];
    for (int column = 0; column < xs.length; column++) {
      for (int row = 0; row < ys.length; row++) {
        values[column][row] = function.applyAsDouble(xs[column], ys[row]);
      }
    }
  }

  /** Whether a line runs through the cell that has this node at its lower left. */
  public boolean crosses(int column, int row) {
    int positive = 0;
    for (int corner = 0; corner < 4; corner++) {
      double value = values[column + corner / 2][row + corner % 2];
      if (Double.isNaN(value)) {
        return false;
      }
      positive += value > 0 ? 1 : 0;
    }
    return positive % 4 != 0;
  }

  /** Each line joined from end to end, so that dashes run on along it. */
  public Curve curve() {
    Map<Edge, List<Edge>> links = links();
    DoubleStream.Builder coordinates = DoubleStream.builder();
    // Open lines come first, from one of their ends.
    for (Edge start :
        links.keySet().stream()
            .sorted(Comparator.comparing(each -> linked(links, each).size()))
            .toList()) {
      Edge edge = start;
      if (linked(links, edge).isEmpty()) {
        continue;
      }
      addCrossing(edge, coordinates);
      while (!linked(links, edge).isEmpty()) {
        Edge next = linked(links, edge).remove(0);
        linked(links, next).remove(edge);
        addCrossing(next, coordinates);
        edge = next;
      }
      coordinates.add(Double.NaN).add(Double.NaN);
    }
    return Curve.through(coordinates.build().toArray());
  }

  private Map<Edge, List<Edge>> links() {
    Map<Edge, List<Edge>> links = new LinkedHashMap<>();
    for (int column = 0; column < xs.length - 1; column++) {
      for (int row = 0; row < ys.length - 1; row++) {
        List<Edge> cut = crosses(column, row) ? cutSides(column, row) : List.of();
        for (int i = 0; i < cut.size(); i++) {
          linked(links, cut.get(i)).add(cut.get(i ^ 1));
        }
      }
    }
    return links;
  }

  private static List<Edge> linked(Map<Edge, List<Edge>> links, Edge edge) {
    return links.computeIfAbsent(edge, absent -> new ArrayList<>());
  }

  private List<Edge> cutSides(int column, int row) {
    return Stream.of(
            new Edge(column, row, false),
            new Edge(column, row, true),
            new Edge(column, row + 1, false),
            new Edge(column + 1, row, true))
        .filter(
            each ->
                values[each.column()][each.row()] > 0
                    != values[each.column() + (each.up() ? 0 : 1)][each.row() + (each.up() ? 1 : 0)]
                        > 0)
        .toList();
  }

  private void addCrossing(Edge edge, DoubleStream.Builder coordinates) {
    double x = xs[edge.column()];
    double y = ys[edge.row()];
    double across = edge.up() ? 0 : xs[edge.column() + 1] - x;
    double up = edge.up() ? ys[edge.row() + 1] - y : 0;
    boolean positive = values[edge.column()][edge.row()] > 0;
    double share = 0.5;
    for (int i = 0; i < BISECTIONS; i++) {
      boolean same = function.applyAsDouble(x + share * across, y + share * up) > 0 == positive;
      share += (same ? 0.25 : -0.25) / (1 << i);
    }
    coordinates.add(x + share * across).add(y + share * up);
  }
}
