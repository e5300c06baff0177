package org.rivalry.charts.figure;

import java.util.Arrays;

/**
 * The centres of a map's cells, rising along each axis at any spacing. The cell at {@code x[i]} and
 * {@code y[j]} has the index {@code j * x.length + i}.
 */
public record Grid(double[] x, double[] y) {
  public Grid {
    if (x.length == 0 || y.length == 0) {
      throw new IllegalArgumentException("A grid needs a cell");
    }
  }

  /** Where cells meet: midway between centres, and as far beyond the outer ones. */
  public static double[] edges(double[] centres) {
    int count = centres.length;
    double[] edges = new double[count + 1];
    for (int i = 1; i < count; i++) {
      edges[i] = (centres[i - 1] + centres[i]) / 2;
    }
    double alone = centres[0] == 0 ? 0.5 : Math.abs(centres[0]) / 20;
    edges[0] = count == 1 ? centres[0] - alone : 2 * centres[0] - edges[1];
    edges[count] = 2 * centres[count - 1] - edges[count - 1];
    return edges;
  }

  /** The index of the stretch between edges that holds a value, or -1. */
  public static int stretchAt(double[] edges, double value) {
    int found = Arrays.binarySearch(edges, value);
    int index = found >= 0 ? found : -found - 2;
    return index < edges.length - 1 ? index : -1;
  }

  /** The index of the cell that holds a point, or -1. */
  public int cellAt(double atX, double atY) {
    int column = stretchAt(edges(x), atX);
    int row = stretchAt(edges(y), atY);
    return column < 0 || row < 0 ? -1 : row * x.length + column;
  }

  void requireCells(int count) {
    if (count != x.length * y.length) {
      throw new IllegalArgumentException(
          count + " cells on a grid of " + x.length + " by " + y.length);
    }
  }
}
