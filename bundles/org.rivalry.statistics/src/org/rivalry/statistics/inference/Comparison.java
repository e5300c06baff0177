package org.rivalry.statistics.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.table.Rounded;
import org.rivalry.data.statistics.Estimate;
import org.rivalry.data.statistics.MeanDifference;
import org.rivalry.data.statistics.PairedTest;
import org.rivalry.data.statistics.Summary;
import org.rivalry.statistics.Apa;
import org.rivalry.statistics.Factor;
import org.rivalry.statistics.Level;
import org.rivalry.statistics.Measure;

/**
 * The t test of one measure between two levels of a factor.
 *
 * @param leftOut the participants who have trials at one of the levels and are not in the test
 * @param holmP corrected over the pairs of this factor and measure
 */
public record Comparison(
    Factor factor,
    Measure measure,
    String first,
    String second,
    MeanDifference test,
    List<String> leftOut,
    double holmP) {
  /** Every pair of levels. The test is paired for a factor that is within participants. */
  static List<Comparison> of(Allocation allocation, Measure measure, List<Level> levels) {
    Factor factor = allocation.factor();

    List<String> names = List.copyOf(allocation.levelsMet().keySet());
    List<double[]> values =
        levels.stream()
            .map(level -> names.stream().mapToDouble(each -> level.value(measure, each)).toArray())
            .toList();
    List<Comparison> pairs = new ArrayList<>();
    for (int i = 0; i < levels.size(); i++) {
      for (int j = i + 1; j < levels.size(); j++) {
        double[] first = values.get(i);
        double[] second = values.get(j);
        Level one = levels.get(i);
        Level other = levels.get(j);
        boolean paired = allocation.isWithin();
        List<String> leftOut =
            IntStream.range(0, names.size())
                .filter(
                    k ->
                        paired
                            ? Double.isNaN(first[k] + second[k])
                            : Double.isNaN(first[k]) && Double.isNaN(second[k]))
                .mapToObj(names::get)
                .filter(
                    name ->
                        one.participants().containsKey(name)
                            || other.participants().containsKey(name))
                .toList();
        MeanDifference test =
            paired ? MeanDifference.paired(first, second) : MeanDifference.of(first, second);
        pairs.add(
            new Comparison(factor, measure, one.name(), other.name(), test, leftOut, test.p()));
      }
    }
    double[] corrected = PairedTest.holm(pairs.stream().mapToDouble(Comparison::holmP).toArray());
    return IntStream.range(0, pairs.size())
        .mapToObj(i -> pairs.get(i).withHolmP(corrected[i]))
        .toList();
  }

  /** Whether each level has the two values that a spread needs. */
  public boolean hasEnough() {
    return Math.min(test.first().n(), test.second().n()) > 1;
  }

  public boolean isTested() {
    return !Double.isNaN(holmP);
  }

  public boolean isSignificant() {
    return holmP < PairedTest.ALPHA;
  }

  /** The test in APA form, or why there is none. It may hold {@link Markup}. */
  public String sentence() {
    String subject = "The " + Markup.literal(measure.noun());
    if (!isTested()) {
      return "%s cannot be compared between %s and %s, since %s."
          .formatted(
              subject,
              phrase(first),
              phrase(second),
              hasEnough()
                  ? "participants do not vary in it"
                  : "that needs two or more participants with a value at each");
    }
    int decimals =
        Apa.decimalsFor(Math.max(Math.abs(test.first().mean()), Math.abs(test.second().mean())));
    String finding = "did not differ significantly between %s and %s";
    if (isSignificant()) {
      finding = "was significantly " + (test.t() > 0 ? "higher" : "lower") + " for %s than for %s";
    }
    Estimate difference = test.difference();
    return "%s %s, %s(%s) = %s, %s, %s; the difference was %s, 95%% CI [%s, %s]."
        .formatted(
            subject,
            finding.formatted(
                described(second, test.second(), decimals),
                described(first, test.first(), decimals)),
            switch (test.kind()) {
              case PAIRED -> "t";
              case WELCH -> "Welch's t";
              case OVERLAPPING -> "overlapping-samples t";
            },
            Rounded.count(test.freedom()),
            Rounded.fixed(test.t(), 2),
            Apa.statement(factor.levels().size() > 2 ? "p_{Holm}" : "p", Rounded.p(holmP)),
            test.kind() == MeanDifference.Kind.PAIRED
                ? "d_{z} = " + Rounded.fixed(test.dz(), 2)
                : "d = " + Rounded.fixed(test.d(), 2),
            withUnit(difference.value(), decimals),
            Rounded.fixed(difference.low(), decimals),
            Rounded.fixed(difference.high(), decimals));
  }

  private String described(String level, Summary summary, int decimals) {
    return "%s (M = %s, SD = %s)"
        .formatted(
            phrase(level),
            withUnit(summary.mean(), decimals),
            Rounded.fixed(summary.sd(), decimals));
  }

  private String withUnit(double value, int decimals) {
    return (Rounded.fixed(value, decimals) + " " + measure.unit().replace("1/", "per ")).strip();
  }

  private String phrase(String level) {
    return Markup.literal(factor.phrase(level));
  }

  private Comparison withHolmP(double corrected) {
    return new Comparison(factor, measure, first, second, test, leftOut, corrected);
  }
}
