package org.rivalry.fitting.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.common.Numbers;
import org.rivalry.common.text.Wording;
import org.rivalry.data.Period;
import org.rivalry.data.statistics.Estimate;
import org.rivalry.fitting.FreeParameter;
import org.rivalry.fitting.Stimulus;
import org.rivalry.fitting.likelihood.Difference;
import org.rivalry.fitting.likelihood.Feature;
import org.rivalry.fitting.likelihood.Goodness;
import org.rivalry.fitting.likelihood.GroupFit;
import org.rivalry.fitting.likelihood.LikelihoodResult;
import org.rivalry.fitting.likelihood.Residual;

/** What a fit by likelihood found, in sentences. */
record LikelihoodWords(LikelihoodResult result) {

  private static final int MOST_NAMED = 6;
  private static final double DOUBTFUL_P = 0.05;

  /**
   * A lead in AIC of less than this is no evidence. The simulations' error in it grows with the
   * root of the participants' number.
   */
  private static final double CLOSE_AIC = 4;

  static final String GEOMETRIC =
      "Durations are geometric means over participants, so they lie below the arithmetic means that the analysis of the data gives.";

  /** A summary with its unit. The likelihood averages the logarithms of participants' durations. */
  static String label(GroupFit fit, Feature feature) {
    return feature.label()
        + " ("
        + feature.unit()
        + ")"
        + (fit.participants() > 1 && feature != Feature.LEVEL ? ", geometric group mean" : "");
  }

  /** Such as "1.62 (95%: 1.55 to 1.7)". */
  static String text(Estimate estimate, String unit) {
    return (Numbers.forPeople(estimate.value(), 3) + (unit.matches("\\d+ .*") ? " × " : " ") + unit)
            .strip()
        + (Double.isNaN(estimate.low())
            ? ""
            : " (95%: "
                + Numbers.forPeople(estimate.low(), 3)
                + " to "
                + Numbers.forPeople(estimate.high(), 3)
                + ")");
  }

  /** The stimulus and the level of some trials, as far as they are not those of all. */
  static String place(GroupFit fit, Stimulus stimulus, String level) {
    boolean contrasts =
        fit.residuals().stream().anyMatch(each -> each.stimulus().contrastDb() != 0);
    return Stream.of(
            stimulus.rateDbPerS() > 0 ? Numbers.forPeople(stimulus.rateDbPerS()) + " dB/s" : "",
            contrasts ? "contrast " + Numbers.forPeople(Period.linear(stimulus.contrastDb())) : "",
            level)
        .filter(each -> !each.isEmpty())
        .collect(Collectors.joining(", "));
  }

  static String explanation(GroupFit fit) {
    List<String> split = fit.layout().split();
    return split.isEmpty()
        ? "no difference"
        : split(fit) + (split.size() > 1 ? " differ" : " differs");
  }

  /** Present if the test of fit fails. It comes before all else. */
  Optional<String> misfit() {
    return result.group().flatMap(group -> misfit(group, subject(group)));
  }

  /** Among several, a model is named. */
  private String subject(GroupFit fit) {
    return result.models().size() > 1 ? "the model '" + fit.space().label() + "'" : "the model";
  }

  static Optional<String> misfit(GroupFit fit, String subject) {
    return Optional.of(fit)
        .filter(group -> group.goodness().rejects())
        .map(
            group -> {
              Residual worst = group.worst();
              String place = place(group, worst.stimulus(), worst.level());
              String unit = " " + worst.feature().unit();
              return Wording.capitalised(subject)
                  + " does not describe these data: "
                  + test(group.goodness())
                  + ". "
                  + (group.participants() > 1
                      ? "It fails for "
                          + group.misfits().size()
                          + " of "
                          + group.participants()
                          + " participants, each taken alone. "
                      : "")
                  + "The largest miss is in "
                  + worst.feature().noun()
                  + (place.isEmpty() ? "" : " (" + place + ")")
                  + ": "
                  + Numbers.forPeople(worst.observed().value(), 3)
                  + unit
                  + " in the data and "
                  + Numbers.forPeople(worst.model(), 3)
                  + unit
                  + " in the model. The values are only the nearest that it comes"
                  + (group.widening() > 1
                      ? ", and participants' intervals are widened by a factor of up to "
                          + Numbers.forPeople(group.widening(), 2)
                      : "")
                  + ".";
            });
  }

  /** The answers, a paragraph each. */
  List<String> findings() {
    if (result.group().isEmpty()) {
      return List.of(
          "No fit was found: no values that were tried within the bounds give reports like these.");
    }
    GroupFit group = result.group().get();
    List<String> findings = new ArrayList<>();
    if (!group.goodness().rejects()) {
      findings.add(verdict(group));
    }
    group.differences().forEach(each -> findings.add(difference(each)));
    ranking(result.explanations(), "explanation", LikelihoodWords::explanation)
        .ifPresent(findings::add);
    ranking(result.models(), "model", each -> each.space().label()).ifPresent(findings::add);
    findings.add(values(group));
    result.models().stream()
        .skip(1)
        .forEach(other -> findings.add(values(other) + " " + verdict(other)));
    return findings;
  }

  private String verdict(GroupFit fit) {
    Goodness goodness = fit.goodness();
    if (goodness.df() < 1) {
      return "The fit of "
          + subject(fit)
          + " cannot be tested: the data give no more summaries than there are free parameters, so a close fit is no evidence for it.";
    }
    if (goodness.p() >= DOUBTFUL_P) {
      return "The test of fit finds no misfit between "
          + subject(fit)
          + " and these data: "
          + test(goodness)
          + ".";
    }
    return Wording.capitalised(subject(fit))
        + (goodness.rejects()
            ? " does not describe these data: "
            : " only just passes the test of fit, which asks for p above " + Goodness.ALPHA + ": ")
        + test(goodness)
        + ".";
  }

  private String values(GroupFit fit) {
    return IntStream.range(0, fit.layout().size())
        .filter(fit::hasData)
        .mapToObj(
            i -> noun(fit, i) + " = " + text(fit.estimate(i), fit.parameter(i).parameter().unit()))
        .collect(
            Collectors.joining(
                "; ",
                (fit.participants() > 1
                        ? "The mean of " + fit.participants() + " participants"
                        : "The best values")
                    + (result.models().size() > 1
                        ? ", for " + fit.space().base().model().id() + ": "
                        : ": "),
                ". The log likelihood is "
                    + tenths(fit.logLikelihood())
                    + " and the AIC "
                    + tenths(fit.aic())
                    + "."));
  }

  /**
   * Such as "inhibition a[drug]".
   *
   * @param id the parameter's, perhaps with a level
   */
  static String noun(FreeParameter free, String id) {
    String name = free.parameter().name();
    if (name.isEmpty() || name.equals(free.id())) {
      return id;
    }
    return Character.toLowerCase(name.charAt(0))
        + name.substring(1)
        + (name.equalsIgnoreCase(free.id().replace('_', ' '))
            ? id.substring(free.id().length())
            : " " + id);
  }

  private static String noun(GroupFit fit, int index) {
    return noun(fit.parameter(index), fit.layout().name(index));
  }

  /** Those that differ between levels. */
  static String split(GroupFit fit) {
    return fit.space().unknowns().stream()
        .filter(each -> fit.layout().split().contains(each.id()))
        .map(each -> noun(each, each.id()))
        .collect(Collectors.joining(" and "));
  }

  /** The warnings but for the misfit. */
  List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    result.group().ifPresent(group -> doubts.addAll(doubts(group)));
    Map<String, List<String>> sufferers = new LinkedHashMap<>();
    for (GroupFit part : result.parts()) {
      unfixed(part).stream()
          .filter(each -> !doubts.contains(each))
          .forEach(
              each -> sufferers.computeIfAbsent(each, first -> new ArrayList<>()).add(part.name()));
    }
    sufferers.forEach((warning, names) -> doubts.add(named(names) + warning));
    result.models().stream()
        .skip(1)
        .forEach(
            other ->
                doubts(other).forEach(each -> doubts.add(other.space().label() + ": " + each)));
    doubts.addAll(result.warnings());
    return doubts;
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>(result.notes());
    notes.add(
        0,
        result.space().base().model().title()
            + ". "
            + result.space().base().paradigm().title()
            + ".");
    result
        .group()
        .filter(group -> group.participants() > 1)
        .ifPresent(
            group -> {
              List<String> logs =
                  IntStream.range(0, group.space().size())
                      .filter(group.space()::isLogarithmic)
                      .mapToObj(group.space().ids()::get)
                      .toList();
              notes.add(
                  "Each participant has values of their own, which are taken as normal between people"
                      + (logs.isEmpty()
                          ? ""
                          : " (lognormal for "
                              + String.join(", ", logs)
                              + ", where the mean is geometric)")
                      + ". The group's likelihood and AIC count a mean and a spread for each parameter.");
            });
    notes.add("An interval assumes that the model and every held parameter are right.");
    return notes;
  }

  /** What to doubt in one fit's values. */
  static List<String> doubts(GroupFit fit) {
    List<String> doubts = new ArrayList<>(unfixed(fit));
    doubts.addAll(bounds(fit));
    if (!fit.goodness().rejects() && !fit.misfits().isEmpty()) {
      doubts.add(
          named(fit.misfits())
              + "Taken alone, the test of fit fails, so the intervals are widened.");
    }
    if (!fit.unsettled().isEmpty()) {
      doubts.add(
          whose(fit, fit.unsettled())
              + "The search did not come to rest, so better values may exist. Free fewer parameters, or narrow their bounds.");
    }
    return doubts;
  }

  private static List<String> unfixed(GroupFit fit) {
    return IntStream.range(0, fit.layout().size())
        .filter(i -> fit.hasData(i) && !fit.isFixed(i))
        .mapToObj(
            i ->
                "The data cannot fix "
                    + noun(fit, i)
                    + " within its bounds, so it has no interval. Hold it, or a parameter that it trades off with.")
        .toList();
  }

  private static List<String> bounds(GroupFit fit) {
    return IntStream.range(0, fit.layout().size())
        .filter(i -> fit.isFixed(i) && !fit.onBound(i).isEmpty())
        .mapToObj(
            i ->
                whose(fit, fit.onBound(i))
                    + "The value of "
                    + noun(fit, i)
                    + " ends on a bound. Widen it, if a value beyond it makes sense.")
        .toList();
  }

  private static String difference(Difference difference) {
    Estimate size = difference.estimate();
    String id = noun(difference.parameter(), difference.parameter().id());
    String text = text(size, difference.parameter().parameter().unit());
    return "From "
        + difference.reference()
        + " to "
        + difference.level()
        + ", "
        + id
        + " changes by "
        + text
        + (Double.isNaN(size.low())
            ? ", but the data cannot give that an interval."
            : ", "
                + p(difference.p())
                + (size.low() <= 0 && size.high() >= 0 ? ": no change is shown." : "."));
  }

  private static Optional<String> ranking(
      List<GroupFit> fits, String kind, Function<GroupFit, String> name) {
    if (fits.size() < 2) {
      return Optional.empty();
    }
    List<GroupFit> ranked =
        fits.stream().sorted(Comparator.comparingDouble(GroupFit::aic)).toList();
    GroupFit best = ranked.get(0);
    List<String> close =
        ranked.stream()
            .skip(1)
            .filter(each -> each.aic() - best.aic() < CLOSE_AIC * Math.sqrt(best.participants()))
            .map(each -> "'" + name.apply(each) + "'")
            .toList();
    return Optional.of(
        "By AIC the best "
            + kind
            + " is '"
            + name.apply(best)
            + "', "
            + (close.isEmpty()
                ? "ahead of '"
                    + name.apply(ranked.get(1))
                    + "' by "
                    + tenths(ranked.get(1).aic() - best.aic())
                    + "."
                : "but the data hardly tell it from " + String.join(" or ", close) + ".")
            + (best.goodness().rejects()
                ? " It fails the test of fit, so it is only the least wrong, and the AIC overstates its lead."
                : "")
            + (!best.differences().isEmpty()
                    && best.differences().stream().noneMatch(each -> each.p() < DOUBTFUL_P)
                ? " No difference in it is significant, and that counts for more than its rank."
                : ""));
  }

  private static String test(Goodness goodness) {
    return "χ²(" + goodness.df() + ") = " + tenths(goodness.chiSquare()) + ", " + p(goodness.p());
  }

  private static String p(double p) {
    return p < 0.001 ? "p < 0.001" : "p = " + Numbers.forPeople(p, 2);
  }

  private static String tenths(double value) {
    return String.format(Locale.ROOT, "%.1f", value);
  }

  private static String whose(GroupFit fit, List<String> names) {
    return fit.participants() > 1 ? named(names) : "";
  }

  private static String named(List<String> names) {
    return "For " + Wording.abridged(names, MOST_NAMED, "; ") + ": ";
  }
}
