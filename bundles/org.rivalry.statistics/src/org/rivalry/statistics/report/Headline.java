package org.rivalry.statistics.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Markup;
import org.rivalry.data.statistics.Anova;
import org.rivalry.data.statistics.PairedTest;
import org.rivalry.statistics.Apa;
import org.rivalry.statistics.Measure;
import org.rivalry.statistics.inference.Comparison;
import org.rivalry.statistics.inference.Findings;

/** The answer in a sentence or two: what each leading measure depends on, or else its mean. */
record Headline(Findings findings) {
  /** Empty if no period is left. */
  String text() {
    Map<List<String>, List<String>> measuresByEffects = new LinkedHashMap<>();
    for (Measure measure : findings.study().leadingMeasures()) {
      if (isTested(measure)) {
        measuresByEffects
            .computeIfAbsent(effects(measure), first -> new ArrayList<>())
            .add(measure.noun());
      }
    }
    return Markup.literal(
        measuresByEffects.isEmpty()
            ? means()
            : measuresByEffects.entrySet().stream()
                .map(each -> sentence(each.getValue(), each.getKey()))
                .collect(Collectors.joining(" ")));
  }

  private static String sentence(List<String> measures, List<String> effects) {
    return "The "
        + Apa.series(measures)
        + (effects.isEmpty()
            ? " showed no significant effect."
            : " differed significantly by " + Apa.series(effects) + ".");
  }

  private boolean isTested(Measure measure) {
    return findings.canTest()
        && (anovaEffects(measure).findAny().isPresent()
            || comparisons(measure).anyMatch(Comparison::isTested));
  }

  private List<String> effects(Measure measure) {
    return Stream.concat(
            anovaEffects(measure)
                .filter(effect -> effect.correctedP() < PairedTest.ALPHA)
                .map(findings.anova(measure)::noun),
            comparisons(measure)
                .filter(Comparison::isSignificant)
                .map(pair -> pair.factor().noun()))
        .distinct()
        .toList();
  }

  private Stream<Anova.Effect> anovaEffects(Measure measure) {
    return findings.anova(measure).effects().stream()
        .filter(
            effect ->
                ResultsText.needsAnova(findings.design().tested()) && !Double.isNaN(effect.f()));
  }

  /** Of the factors that no ANOVA speaks for. */
  private Stream<Comparison> comparisons(Measure measure) {
    boolean hasAnova = anovaEffects(measure).findAny().isPresent();
    return findings.design().factors().stream()
        .filter(factor -> !hasAnova || !findings.design().tested().factors().contains(factor))
        .flatMap(factor -> findings.comparisons(factor, measure).stream());
  }

  private String means() {
    List<String> means = new ArrayList<>();
    for (Measure measure : findings.study().leadingMeasures()) {
      double mean = findings.study().all().summary(measure).mean();
      if (Double.isFinite(mean)) {
        means.add(
            ("the "
                    + measure.noun()
                    + " was "
                    + Apa.fixed(mean, Apa.decimalsFor(mean))
                    + " "
                    + measure.unit())
                .strip());
      }
    }
    return means.isEmpty()
        ? ""
        : (findings.design().factors().isEmpty() ? "On average, " : "Over all conditions, ")
            + Apa.series(means)
            + ".";
  }
}
