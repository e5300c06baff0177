package org.rivalry.statistics.inference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rivalry.charts.style.LevelStyles;
import org.rivalry.statistics.Level;
import org.rivalry.statistics.Study;

/**
 * Every combination of the levels of some factors. With no factor, all trials are its one cell.
 *
 * @param cells the trials at each combination that has any, the last factor changing fastest
 * @param empty the combinations that have none
 */
public record CrossedFactors(
    List<Allocation> factors, Map<List<String>, Level> cells, List<List<String>> empty) {
  static CrossedFactors of(Study study, List<Allocation> factors) {
    Map<List<String>, Level> found =
        factors.isEmpty()
            ? Map.of(List.of(), study.all())
            : study.combinations(factors.stream().map(each -> each.factor().name()).toList());
    List<List<String>> combinations = List.of(List.of());
    for (Allocation next : factors) {
      combinations =
          combinations.stream()
              .flatMap(start -> next.factor().levels().stream().map(level -> plus(start, level)))
              .toList();
    }
    Map<List<String>, Level> cells = new LinkedHashMap<>();
    combinations.stream()
        .filter(found::containsKey)
        .forEach(levels -> cells.put(levels, found.get(levels)));
    return new CrossedFactors(
        factors, cells, combinations.stream().filter(each -> !cells.containsKey(each)).toList());
  }

  /** The combinations that have trials, in the order in which people are shown the levels. */
  public List<List<String>> ordered() {
    Comparator<List<String>> order = (one, other) -> 0;
    for (int i = 0; i < factors.size(); i++) {
      int position = i;
      order = order.thenComparing(levels -> levels.get(position), LevelStyles.ORDER);
    }
    return cells.keySet().stream().sorted(order).toList();
  }

  /** With one factor of two levels the t test says all that F would. */
  public boolean needsAnova() {
    return cells.size() > 2;
  }

  /** The factors' names, as in "group × rate". */
  public String noun() {
    return factors.stream().map(each -> each.factor().noun()).collect(Collectors.joining(" × "));
  }

  /** A combination within a sentence, by its levels of some of the factors. */
  String phrase(List<String> levels, Predicate<Allocation> named) {
    return IntStream.range(0, levels.size())
        .filter(i -> named.test(factors.get(i)))
        .mapToObj(i -> factors.get(i).factor().phrase(levels.get(i)))
        .collect(Collectors.joining(" with "));
  }

  /** A combination's number among those of the factors within participants, or of the others. */
  int index(List<String> levels, boolean within) {
    int index = 0;
    for (int i = 0; i < factors.size(); i++) {
      Allocation each = factors.get(i);
      if (each.isWithin() == within) {
        List<String> names = each.factor().levels().stream().map(Level::name).toList();
        index = index * names.size() + names.indexOf(levels.get(i));
      }
    }
    return index;
  }

  private static List<String> plus(List<String> start, Level level) {
    List<String> levels = new ArrayList<>(start);
    levels.add(level.name());
    return levels;
  }
}
