package org.rivalry.statistics.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.table.Rounded;
import org.rivalry.common.text.Wording;
import org.rivalry.data.statistics.Anova;
import org.rivalry.data.statistics.Estimate;
import org.rivalry.data.statistics.PairedTest;
import org.rivalry.data.statistics.Summary;
import org.rivalry.statistics.Apa;
import org.rivalry.statistics.Factor;
import org.rivalry.statistics.Level;
import org.rivalry.statistics.Measure;
import org.rivalry.statistics.inference.Allocation;
import org.rivalry.statistics.inference.Comparison;
import org.rivalry.statistics.inference.CrossedFactors;
import org.rivalry.statistics.inference.Findings;
import org.rivalry.statistics.inference.MeasureAnova;

/** The answer in a sentence: how the first leading measure depends on each factor, or its mean. */
final class Headline {
  private final Findings findings;
  private final Measure measure;

  private Headline(Findings findings, Measure measure) {
    this.findings = findings;
    this.measure = measure;
  }

  /** It may hold {@link Markup}. */
  static String of(Findings findings) {
    return Markup.literal(
        findings.study().leadingMeasures().stream()
            .findFirst()
            .map(measure -> new Headline(findings, measure).text())
            .orElse("No period is left, so there are no results."));
  }

  private String text() {
    List<String> clauses = new ArrayList<>();
    List<String> interactions = new ArrayList<>();
    MeasureAnova anova = findings.anova(measure);
    List<Anova.Effect> effects = anova.crossing().needsAnova() ? anova.tested() : List.of();
    for (Anova.Effect effect : effects) {
      if (effect.ways().size() == 1) {
        clauses.add(mainEffect(anova.crossing(), effect));
      } else if (effect.correctedP() < PairedTest.ALPHA) {
        interactions.add(anova.noun(effect) + inBrackets(effect.correctedP()));
      }
    }
    for (Allocation each :
        findings.canTest() ? findings.design().factors() : List.<Allocation>of()) {
      if (effects.isEmpty() || !anova.crossing().factors().contains(each)) {
        pairwise(each).ifPresent(clauses::add);
      }
    }
    if (clauses.isEmpty()) {
      return mean();
    }
    return Wording.capitalised(measure.noun())
        + " "
        + Apa.series(clauses)
        + (interactions.isEmpty()
            ? ""
            : (interactions.size() == 1 ? ", with an interaction of " : ", with interactions of ")
                + Apa.series(interactions))
        + ".";
  }

  /** Described by the marginal means that the ANOVA compares: each the mean of its cells' means. */
  private String mainEffect(CrossedFactors crossing, Anova.Effect effect) {
    int position = effect.ways().get(0);
    Factor factor = crossing.factors().get(position).factor();
    List<String> levels = factor.ordered().stream().map(Level::name).toList();
    double[] means = new double[levels.size()];
    double cellsPerLevel = (double) crossing.cells().size() / levels.size();
    Set<String> leftOut = findings.anova(measure).leftOut().keySet();
    crossing
        .cells()
        .forEach(
            (names, cell) -> {
              double[] values =
                  cell.participants().keySet().stream()
                      .filter(name -> !leftOut.contains(name))
                      .mapToDouble(name -> cell.value(measure, name))
                      .toArray();
              means[levels.indexOf(names.get(position))] +=
                  Summary.of(values).mean() / cellsPerLevel;
            });
    double p = effect.correctedP();
    if (levels.size() == 2) {
      return ofTwo(factor, levels.get(0), levels.get(1), means[1] - means[0], p);
    }
    String finding =
        p < PairedTest.ALPHA
            ? ofSeveral(factor, levels, means, crossing.factors().size() == 1)
            : "did not differ significantly by " + factor.noun();
    return finding + inBrackets(p);
  }

  /**
   * A direction is named only if the levels are numbers and every step goes the same way.
   *
   * @param withRange whether the sentence has room for the lowest and the highest mean
   */
  private String ofSeveral(Factor factor, List<String> levels, double[] means, boolean withRange) {
    double direction = Math.signum(means[1] - means[0]);
    boolean monotonic =
        levels.stream().allMatch(level -> level.matches("-?[\\d.]+"))
            && IntStream.range(1, means.length)
                .allMatch(i -> direction * (means[i] - means[i - 1]) > 0);
    List<String> ranked =
        IntStream.range(0, means.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> monotonic ? i : means[i]))
            .map(i -> measure.phrase(means[i]) + " for " + factor.phrase(levels.get(i)))
            .toList();
    return (!monotonic ? "differed by " : direction > 0 ? "rose with " : "fell with ")
        + factor.noun()
        + (withRange ? ", from " + ranked.get(0) + " to " + ranked.get(means.length - 1) : "");
  }

  /** For a factor that no ANOVA covers. */
  private Optional<String> pairwise(Allocation allocation) {
    Factor factor = allocation.factor();
    List<Comparison> pairs =
        findings.controlFirst(allocation, measure).stream().filter(Comparison::isTested).toList();
    if (pairs.size() < 2) {
      return pairs.stream()
          .findFirst()
          .map(
              pair ->
                  ofTwo(
                      factor,
                      pair.first(),
                      pair.second(),
                      pair.test().difference().value(),
                      pair.holmP()));
    }
    long differing = pairs.stream().filter(Comparison::isSignificant).count();
    return Optional.of(
        differing == 0
            ? "did not differ significantly by " + factor.noun()
            : "differed in %s of %s pairs of levels of %s"
                .formatted(differing, pairs.size(), factor.noun()));
  }

  private String ofTwo(Factor factor, String first, String second, double difference, double p) {
    String finding =
        p < PairedTest.ALPHA
            ? "was %s %s for %s than for %s"
                .formatted(
                    measure.phrase(Math.abs(difference)),
                    comparative(difference > 0),
                    factor.phrase(second),
                    factor.phrase(first))
            : "did not differ significantly between %s and %s"
                .formatted(factor.phrase(first), factor.phrase(second));
    return finding + inBrackets(p);
  }

  private String comparative(boolean more) {
    if (measure.unit().equals("s")) {
      return more ? "longer" : "shorter";
    }
    return more ? "higher" : "lower";
  }

  private static String inBrackets(double p) {
    return " (" + Apa.statement("p", Rounded.p(p)) + ")";
  }

  private String mean() {
    Summary summary = findings.study().all().summary(measure);
    if (summary.n() == 0) {
      return "No participant has a value of the " + measure.noun() + ".";
    }
    Estimate mean = summary.interval(Estimate.LEVEL);
    return "%s was %s%s%s."
        .formatted(
            findings.design().factors().isEmpty()
                ? Wording.capitalised(measure.noun())
                : "Over all conditions, " + measure.noun(),
            measure.phrase(mean.value()),
            mean.low() < mean.high()
                ? ", 95% CI " + Rounded.interval(mean.low(), mean.high()) + ","
                : "",
            summary.n() == 1 ? " for one participant" : " over " + summary.n() + " participants");
  }
}
