package org.rivalry.fitting.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The values of one explanation, as a list: one for each free parameter, or one for each level if
 * the parameter may differ between levels.
 *
 * @param ids of the free parameters
 * @param split those of them that may differ
 * @param levels the first is the one that the others are compared with; a single empty name if
 *     there is no factor
 */
public record ParameterLayout(List<String> ids, List<String> split, List<String> levels) {

  public int size() {
    return ids.size() + split.size() * (levels.size() - 1);
  }

  public boolean isSplit(int parameter) {
    return split.contains(ids.get(parameter));
  }

  /** Where a parameter's value at a level stands in the list. */
  public int index(int parameter, int level) {
    int index = 0;
    for (int i = 0; i < parameter; i++) {
      index += isSplit(i) ? levels.size() : 1;
    }
    return index + (isSplit(parameter) ? level : 0);
  }

  /** The parameter whose value stands at a place. */
  public int parameter(int index) {
    int parameter = ids.size() - 1;
    while (index(parameter, 0) > index) {
      parameter--;
    }
    return parameter;
  }

  /** Such as {@code g_m} or {@code a[drug]}. */
  public String name(int index) {
    int parameter = parameter(index);
    return ids.get(parameter) + (isSplit(parameter) ? "[" + level(index) + "]" : "");
  }

  /** The level whose value stands at a place; empty if all levels share it. */
  public String level(int index) {
    int parameter = parameter(index);
    return isSplit(parameter) ? levels.get(index - index(parameter, 0)) : "";
  }

  ParameterLayout splitting(List<String> other) {
    return new ParameterLayout(ids, other, levels);
  }

  /** The places of one level's values. */
  int[] indices(int level) {
    return IntStream.range(0, ids.size()).map(i -> index(i, level)).toArray();
  }

  /** One level's values. */
  double[] at(double[] all, int level) {
    return Arrays.stream(indices(level)).mapToDouble(i -> all[i]).toArray();
  }

  /** The list that comes nearest to giving each of some levels its own values. */
  double[] merged(Map<Integer, double[]> byLevel) {
    double[] all = new double[size()];
    for (int i = 0; i < all.length; i++) {
      int parameter = parameter(i);
      double[] own = isSplit(parameter) ? byLevel.get(i - index(parameter, 0)) : null;
      all[i] =
          own != null
              ? own[parameter]
              : byLevel.values().stream()
                  .mapToDouble(each -> each[parameter])
                  .average()
                  .orElseThrow();
    }
    return all;
  }
}
