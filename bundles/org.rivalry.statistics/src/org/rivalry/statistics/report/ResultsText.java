package org.rivalry.statistics.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.table.Rounded;
import org.rivalry.common.Numbers;
import org.rivalry.common.text.Wording;
import org.rivalry.data.statistics.Estimate;
import org.rivalry.data.statistics.Summary;
import org.rivalry.statistics.CensoredDurations;
import org.rivalry.statistics.Equivalence;
import org.rivalry.statistics.Measure;
import org.rivalry.statistics.Pooled;
import org.rivalry.statistics.inference.Allocation;
import org.rivalry.statistics.inference.Comparison;
import org.rivalry.statistics.inference.Findings;
import org.rivalry.statistics.inference.MeasureAnova;

/** The paragraphs of a Results section, a sentence to a line. They may hold {@link Markup}. */
record ResultsText(Findings findings) {
  /** Of more pairs than four levels make, only those that differ get a sentence. */
  private static final int MOST_PAIRS = 6;

  /** What each factor is, and why, if so, nothing is compared. */
  String design() {
    List<String> sentences =
        new ArrayList<>(findings.design().factors().stream().map(Allocation::sentence).toList());
    if (findings.study().all().pooled().isEmpty()) {
      sentences.add("No period is left, so there are no results.");
    } else if (sentences.isEmpty()) {
      sentences.add("There are no conditions to compare.");
    } else if (!findings.canTest()) {
      sentences.add("Nothing is tested: the tests are over participants, and need two or more.");
    }
    return Markup.literal(String.join("\n", sentences));
  }

  /** A paragraph for each leading measure. */
  List<String> tests() {
    return findings.canTest()
        ? findings.study().leadingMeasures().stream().map(this::tests).toList()
        : List.of();
  }

  /** How often trials in a state timed out, and what that does to their average. */
  String timeouts(String state) {
    CensoredDurations times = findings.study().all().pooled().censored(state);
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "Of %s, %s (%s%%) timed out."
            .formatted(
                Wording.count(
                    times.trials(),
                    findings.study().states().size() > 1 ? state + " trial" : "trial"),
                times.timeouts(),
                Numbers.forPeople(100 * times.timeoutShare(), 3)));
    if (times.ended().length > 0 && times.limits().length > 0) {
      sentences.add(
          "Pooled over participants, the mean duration was %s s without them and %s s with each at its limit; both fall short of the true mean."
              .formatted(
                  Rounded.fixed(Summary.of(times.ended()).mean(), 2),
                  Rounded.fixed(times.meanAtLimit(), 2)));
      sentences.add(median(times.curve().median()));
      if (Double.isNaN(times.sample().gamma().nll() + times.sample().lognormal().nll())) {
        sentences.add("Too few different durations ended in a report to fit a distribution.");
      }
    }
    return Markup.literal(String.join("\n", sentences));
  }

  /** Whether two states last equally long, and which have no fitted distribution. */
  List<String> ofPooledDurations() {
    Pooled pooled = findings.study().pooled();
    Stream<String> unfitted =
        pooled.states().stream()
            .filter(each -> !each.isFitted())
            .map(
                each ->
                    "No distribution is fitted to %s, since that needs two different durations."
                        .formatted(each.state()));
    return Stream.of(Stream.of(pooled.sentence()), equivalence(false), unfitted)
        .flatMap(sentences -> sentences)
        .filter(sentence -> !sentence.isEmpty())
        .map(Markup::literal)
        .toList();
  }

  Stream<String> equivalence(boolean withMargin) {
    return findings.study().equivalence().stream()
        .filter(test -> test.margin().isPresent() == withMargin)
        .map(Equivalence::sentence);
  }

  private static String median(Estimate median) {
    if (Double.isNaN(median.value())) {
      return "There is no Kaplan-Meier median, since more than half outlasted the limit.";
    }
    String value = "The Kaplan-Meier median was " + Rounded.fixed(median.value(), 2) + " s";
    if (Double.isNaN(median.low())) {
      return value + ".";
    }
    String low = Rounded.fixed(median.low(), 2);
    return Double.isNaN(median.high())
        ? value + "; its 95% CI starts at " + low + " and has no upper end."
        : value + ", 95% CI [" + low + ", " + Rounded.fixed(median.high(), 2) + "].";
  }

  private String tests(Measure measure) {
    Summary cells = overAllCells(measure);
    if (cells.isConstant()) {
      return Markup.literal(
          "The %s is %s for every participant at every level, so there is nothing to test."
              .formatted(
                  measure.noun(),
                  (Numbers.forPeople(cells.mean()) + " " + measure.unit()).strip()));
    }
    MeasureAnova anova = findings.anova(measure);
    List<String> sentences = new ArrayList<>();
    if (anova.crossing().needsAnova()) {
      sentences.add(anova.refusal());
      anova.effects().forEach(effect -> sentences.add(anova.sentence(effect)));
    }
    findings.design().factors().forEach(factor -> sentences.addAll(pairs(factor, measure)));
    return sentences.stream().filter(each -> !each.isEmpty()).collect(Collectors.joining("\n"));
  }

  /** Over every participant in every cell. */
  private Summary overAllCells(Measure measure) {
    double[] values =
        findings.design().described().cells().values().stream()
            .flatMap(cell -> cell.participants().values().stream())
            .mapToDouble(measure::of)
            .toArray();
    return Summary.of(values);
  }

  private List<String> pairs(Allocation factor, Measure measure) {
    List<Comparison> pairs = findings.controlFirst(factor, measure);
    if (pairs.size() <= MOST_PAIRS) {
      return pairs.stream().map(Comparison::sentence).toList();
    }
    List<Comparison> differing = pairs.stream().filter(Comparison::isSignificant).toList();
    long tested = pairs.stream().filter(Comparison::isTested).count();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        Markup.literal(
            "Of the %s pairs of levels of %s, %s differed significantly in the %s after Holm's correction%s."
                .formatted(
                    pairs.size(),
                    factor.factor().noun(),
                    differing.isEmpty() ? "none" : differing.size(),
                    measure.noun(),
                    tested < pairs.size()
                        ? ", and " + (pairs.size() - tested) + " could not be tested"
                        : "")));
    if (differing.size() <= 2 * MOST_PAIRS) {
      differing.forEach(pair -> sentences.add(pair.sentence()));
    }
    return sentences;
  }
}
