package org.rivalry.statistics.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.table.Rounded;
import org.rivalry.data.statistics.Anova;
import org.rivalry.data.statistics.PairedTest;
import org.rivalry.statistics.Apa;
import org.rivalry.statistics.Factor;
import org.rivalry.statistics.Measure;

/**
 * The ANOVA of one measure, over the participants who have a value in each of their cells.
 *
 * @param participants how many those are
 * @param leftOut the others, each with a cell that they lack, or with nothing if that is all of
 *     them
 * @param obstacle why there are no effects; empty if there are, or if there is no factor
 */
public record MeasureAnova(
    Measure measure,
    CrossedFactors crossing,
    int participants,
    Map<String, String> leftOut,
    List<Anova.Effect> effects,
    String obstacle) {
  static MeasureAnova of(Measure measure, CrossedFactors crossing, List<String> everyone) {
    if (crossing.factors().isEmpty()) {
      return new MeasureAnova(measure, crossing, 0, Map.of(), List.of(), "");
    }
    List<Anova.Way> ways =
        crossing.factors().stream()
            .map(each -> new Anova.Way(each.levels(), each.isWithin()))
            .toList();
    int width = Anova.combinations(ways, true);
    List<List<String>> cells = new ArrayList<>(crossing.cells().keySet());
    cells.sort(Comparator.comparingInt(levels -> crossing.index(levels, false)));
    Map<String, Anova.Scores> scores = scores(measure, crossing, width);
    List<Anova.Scores> complete = new ArrayList<>();
    Map<String, String> leftOut = new LinkedHashMap<>();
    int[] sizes = new int[Anova.combinations(ways, false)];
    for (String name : everyone) {
      if (!scores.containsKey(name)) {
        leftOut.put(name, "");
        continue;
      }
      Anova.Scores own = scores.get(name);
      int gap = firstGap(own.values());
      if (gap >= 0) {
        leftOut.put(
            name, crossing.phrase(cells.get(own.group() * width + gap), Allocation::isWithin));
      } else {
        complete.add(own);
        sizes[own.group()]++;
      }
    }
    String obstacle =
        obstacle(
            sizes, group -> crossing.phrase(cells.get(group * width), each -> !each.isWithin()));
    List<Anova.Effect> effects = obstacle.isEmpty() ? Anova.of(ways, complete) : List.of();
    return new MeasureAnova(measure, crossing, complete.size(), leftOut, effects, obstacle);
  }

  /** The effects that have an F. */
  public List<Anova.Effect> tested() {
    return effects.stream().filter(effect -> !Double.isNaN(effect.f())).toList();
  }

  /** An effect's name in files. */
  public String key(Anova.Effect effect) {
    return factorsOf(effect).map(Factor::name).collect(Collectors.joining(":"));
  }

  /** An effect's name for people. */
  public String noun(Anova.Effect effect) {
    return factorsOf(effect).map(Factor::noun).collect(Collectors.joining(" × "));
  }

  /** An effect's test in APA form, or why it has none. It may hold {@link Markup}. */
  public String sentence(Anova.Effect effect) {
    String subject =
        Markup.literal(
            effect.ways().size() == 1
                ? "The effect of " + noun(effect) + " on the " + measure.noun()
                : "The " + noun(effect) + " interaction in the " + measure.noun());
    if (Double.isNaN(effect.f())) {
      return subject + " cannot be tested, since participants do not vary in it.";
    }
    return "%s was %s, F(%s) = %s, %s, %s%s."
        .formatted(
            subject,
            effect.correctedP() < PairedTest.ALPHA ? "significant" : "not significant",
            correctedFreedom(effect),
            Rounded.fixed(effect.f(), 2),
            Apa.statement("p", Rounded.p(effect.correctedP())),
            isCorrected(effect) ? "ε = " + Rounded.bounded(effect.epsilon(), 2) + ", " : "",
            Apa.statement("η²_{G}", Apa.etaSquared(effect.etaSquaredG())));
  }

  /** Both degrees of freedom, as in "1.45, 30.51". */
  public static String correctedFreedom(Anova.Effect effect) {
    return Rounded.count(effect.df1() * effect.epsilon())
        + ", "
        + Rounded.count(effect.df2() * effect.epsilon());
  }

  /** Whether sphericity could fail for it. */
  public boolean isCorrected(Anova.Effect effect) {
    return effect.ways().stream()
        .map(crossing.factors()::get)
        .anyMatch(each -> each.isWithin() && each.levels() > 2);
  }

  /** Who is left out and why, as in "p3 (no value for drug)". */
  public String whoIsLeftOut() {
    return Apa.series(
        leftOut.entrySet().stream()
            .map(
                each ->
                    each.getKey()
                        + (each.getValue().isEmpty()
                            ? " (no value)"
                            : " (no value for " + each.getValue() + ")"))
            .toList());
  }

  /** Why there is no ANOVA, as a sentence; empty if there is one. */
  public String refusal() {
    return obstacle.isEmpty()
        ? ""
        : Markup.literal("There is no ANOVA of the " + measure.noun() + ": " + obstacle + ".");
  }

  private Stream<Factor> factorsOf(Anova.Effect effect) {
    return effect.ways().stream().map(crossing.factors()::get).map(Allocation::factor);
  }

  private static Map<String, Anova.Scores> scores(
      Measure measure, CrossedFactors crossing, int width) {
    Map<String, Anova.Scores> scores = new HashMap<>();
    crossing
        .cells()
        .forEach(
            (levels, cell) -> {
              int group = crossing.index(levels, false);
              int place = crossing.index(levels, true);
              cell.participants()
                  .forEach(
                      (name, tally) ->
                          scores.computeIfAbsent(name, first -> blank(group, width))
                                  .values()[place] =
                              measure.of(tally));
            });
    return scores;
  }

  private static Anova.Scores blank(int group, int width) {
    double[] values = new double[width];
    Arrays.fill(values, Double.NaN);
    return new Anova.Scores(group, values);
  }

  private static int firstGap(double[] values) {
    return IntStream.range(0, values.length)
        .filter(i -> Double.isNaN(values[i]))
        .findFirst()
        .orElse(-1);
  }

  private static String obstacle(int[] sizes, IntFunction<String> cellOfGroup) {
    int complete = Arrays.stream(sizes).sum();
    if (complete < 2) {
      return "it needs two or more participants with a value in each of their cells, and there "
          + (complete == 1 ? "is one" : "are none");
    }
    for (int group = 0; group < sizes.length; group++) {
      if (sizes[group] == 0) {
        return "no participant with a value in each of their cells has " + cellOfGroup.apply(group);
      }
    }
    return complete > sizes.length ? "" : "each group has only one participant";
  }
}
