package org.rivalry.fitting.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.charts.table.Rounded;
import org.rivalry.common.Numbers;
import org.rivalry.common.text.Wording;
import org.rivalry.data.Period;
import org.rivalry.data.statistics.Estimate;
import org.rivalry.engine.Parameter;
import org.rivalry.fitting.FitColumns;
import org.rivalry.fitting.Stimulus;
import org.rivalry.fitting.likelihood.Difference;
import org.rivalry.fitting.likelihood.Feature;
import org.rivalry.fitting.likelihood.Goodness;
import org.rivalry.fitting.likelihood.GroupFit;
import org.rivalry.fitting.likelihood.LikelihoodResult;
import org.rivalry.fitting.likelihood.Residual;
import org.rivalry.statistics.Apa;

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
      "Durations are geometric means over participants, which lie below the arithmetic ones.";

  /** A summary with its unit. The likelihood averages the logarithms of participants' durations. */
  static String label(GroupFit fit, Feature feature) {
    return feature.label()
        + " ("
        + feature.unit()
        + ")"
        + (fit.participants() > 1 && feature != Feature.LEVEL ? ", geometric group mean" : "");
  }

  /** Ends a sentence. */
  static String notIdentifiable(List<String> nouns) {
    return Apa.series(nouns)
        + (nouns.size() > 1 ? " are" : " is")
        + " not identifiable from these data.";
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

  /** What was asked about, most specific first: the models, the levels, or else the fit itself. */
  String answer() {
    if (result.group().isEmpty()) {
      return "No fit was found: no values that were tried within the bounds give reports like these.";
    }
    GroupFit group = result.group().get();
    if (result.models().size() > 1) {
      return ranking(result.models(), "model", this::name);
    }
    if (group.differences().isEmpty()) {
      return verdict(group);
    }
    return group.differences().stream()
            .map(LikelihoodWords::difference)
            .collect(Collectors.joining(" "))
        + (isClearlyBest(group) ? "" : " " + explanations().orElseThrow());
  }

  /** Present if the goodness-of-fit test fails. */
  Optional<String> misfit() {
    return result.group().flatMap(this::misfit);
  }

  Optional<String> misfit(GroupFit fit) {
    if (!fit.goodness().rejects()) {
      return Optional.empty();
    }
    Residual worst = fit.worst();
    String place = place(fit, worst.stimulus(), worst.level());
    String unit = worst.feature().unit();
    return Optional.of(
        "%s fails the goodness-of-fit test: %s.%s The largest residual is in %s%s: %s in the data and %s in the model.%s"
            .formatted(
                Wording.capitalised(subject(fit)),
                test(fit.goodness()),
                fit.participants() > 1
                    ? " It fails for "
                        + fit.misfits().size()
                        + " of "
                        + fit.participants()
                        + " participants."
                    : "",
                worst.feature().noun(),
                place.isEmpty() ? "" : " (" + place + ")",
                Rounded.quantity(worst.observed().value(), unit),
                Rounded.quantity(worst.model(), unit),
                fit.widening() > 1
                    ? " Participants' intervals are widened by a factor of up to "
                        + Numbers.forPeople(fit.widening(), 2)
                        + "."
                    : ""));
  }

  /** Present if some of the group's estimates mean nothing. */
  Optional<String> unidentifiable() {
    return result.group().flatMap(LikelihoodWords::unidentifiable);
  }

  /** How the alternative explanations rank; empty if there are none. */
  Optional<String> explanations() {
    return Optional.of(result.explanations())
        .filter(all -> all.size() > 1)
        .map(all -> ranking(all, "explanation", LikelihoodWords::explanation));
  }

  /** The estimates and the test of each model that the experiment's own is compared with. */
  List<String> otherModels() {
    return result.models().stream()
        .skip(1)
        .map(other -> estimates(other) + " " + verdict(other))
        .toList();
  }

  /** The note under a table of estimates. */
  String statistics(GroupFit fit) {
    return "%s. Log-likelihood = %s, AIC = %s%s."
        .formatted(
            fit.participants() > 1
                ? "Means of " + fit.participants() + " participants"
                : "One participant",
            Rounded.fixed(fit.logLikelihood(), 1),
            Rounded.fixed(fit.aic(), 1),
            fit.goodness().df() > 0 ? ", goodness of fit " + test(fit.goodness()) : "");
  }

  /** The warnings that do not overturn the answer. */
  List<CharSequence> doubts() {
    List<CharSequence> doubts = new ArrayList<>();
    result.group().ifPresent(group -> doubts.addAll(lesserDoubts(group)));
    Map<String, List<String>> affected = new LinkedHashMap<>();
    for (GroupFit part : result.parts()) {
      unidentifiable(part)
          .filter(each -> !unidentifiable().equals(Optional.of(each)))
          .ifPresent(
              each -> affected.computeIfAbsent(each, first -> new ArrayList<>()).add(part.name()));
    }
    affected.forEach((warning, names) -> doubts.add(named(names) + warning));
    result.models().stream()
        .skip(1)
        .forEach(other -> doubts(other).forEach(each -> doubts.add(name(other) + ": " + each)));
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
                  "Each participant has values of their own, which are taken as normal between participants"
                      + (logs.isEmpty()
                          ? ""
                          : " (lognormal for "
                              + String.join(", ", logs)
                              + ", where the mean is geometric)")
                      + ". The group's likelihood and AIC count a mean and an SD for each parameter.");
            });
    notes.add("A confidence interval assumes that the model and every fixed parameter are right.");
    return notes;
  }

  /** All that is to doubt in one fit's estimates. */
  static List<String> doubts(GroupFit fit) {
    return Stream.concat(unidentifiable(fit).stream(), lesserDoubts(fit).stream()).toList();
  }

  /** Among several, a model is named. */
  private String subject(GroupFit fit) {
    return result.models().size() > 1 ? "the model '" + name(fit) + "'" : "the model";
  }

  /** A model's id, with its free parameters if it is compared with itself. */
  String name(GroupFit fit) {
    String id = fit.space().base().model().id();
    return result.models().stream()
                .filter(each -> each.space().base().model().id().equals(id))
                .count()
            > 1
        ? fit.space().label()
        : id;
  }

  private String verdict(GroupFit fit) {
    Goodness goodness = fit.goodness();
    String subject = Wording.capitalised(subject(fit));
    if (goodness.df() < 1) {
      return subject
          + " cannot be tested: the data give no more statistics than there are free parameters, so a close fit is no evidence for it.";
    }
    if (goodness.rejects()) {
      return subject
          + " does not describe these data, so its estimates are only the closest that it comes.";
    }
    return subject
        + (goodness.p() < DOUBTFUL_P
            ? " only just passes the goodness-of-fit test, which requires p > "
                + Rounded.bounded(Goodness.ALPHA, 2)
            : " is consistent with these data")
        + ": "
        + test(goodness)
        + ".";
  }

  private static String estimates(GroupFit fit) {
    return IntStream.range(0, fit.layout().size())
        .filter(fit::hasData)
        .mapToObj(
            i -> noun(fit, i) + " = " + text(fit.estimate(i), fit.parameter(i).parameter().unit()))
        .collect(Collectors.joining("; ", "For " + fit.space().base().model().id() + ": ", "."));
  }

  /** Such as "1.62 ms, 95% CI [1.55, 1.70]". */
  private static String text(Estimate estimate, String unit) {
    return Rounded.quantity(estimate.value(), (unit.matches("\\d+ .*") ? "× " : "") + unit)
        + (Double.isNaN(estimate.low())
            ? ""
            : ", 95% CI " + Rounded.interval(estimate.low(), estimate.high()));
  }

  /** Such as "inhibition a (drug)". */
  private static String noun(GroupFit fit, int index) {
    String level = fit.layout().level(index);
    return FitColumns.noun(fit.parameter(index).parameter())
        + (level.isEmpty() ? "" : " (" + level + ")");
  }

  private static Optional<String> unidentifiable(GroupFit fit) {
    return Optional.of(
            IntStream.range(0, fit.layout().size())
                .filter(i -> fit.hasData(i) && !fit.isIdentifiable(i))
                .mapToObj(i -> noun(fit, i))
                .toList())
        .filter(nouns -> !nouns.isEmpty())
        .map(
            nouns ->
                "Within the bounds, "
                    + notIdentifiable(nouns)
                    + " Hold one of the free parameters fixed.");
  }

  private static List<String> lesserDoubts(GroupFit fit) {
    List<String> doubts = new ArrayList<>();
    List<String> onBound =
        IntStream.range(0, fit.layout().size())
            .filter(i -> fit.isIdentifiable(i) && !fit.onBound(i).isEmpty())
            .mapToObj(
                i ->
                    noun(fit, i)
                        + (fit.participants() > 1
                            ? " for " + Wording.abridged(fit.onBound(i), MOST_NAMED, ", ")
                            : ""))
            .toList();
    if (!onBound.isEmpty()) {
      doubts.add(
          "An estimate ends on a bound: "
              + String.join("; ", onBound)
              + ". Widen the bound, if a value beyond it makes sense.");
    }
    if (!fit.goodness().rejects() && !fit.misfits().isEmpty()) {
      doubts.add(
          named(fit.misfits())
              + "The individual goodness-of-fit test fails, so the intervals are widened.");
    }
    if (!fit.unsettled().isEmpty()) {
      doubts.add(
          whose(fit, fit.unsettled())
              + "The search did not converge, so a better fit may exist. Free fewer parameters, or narrow their bounds.");
    }
    return doubts;
  }

  private static String difference(Difference difference) {
    Estimate size = difference.estimate();
    Parameter parameter = difference.parameter().parameter();
    return "From %s to %s, %s %s %s%s."
        .formatted(
            difference.reference(),
            difference.level(),
            FitColumns.noun(parameter),
            size.low() <= 0 && size.high() >= 0
                ? "does not change significantly: the difference is"
                : "changes by",
            text(size, parameter.unit()),
            Double.isNaN(size.low())
                ? ", but the data give that no confidence interval"
                : ", " + p(difference.p()));
  }

  /** If not, the ranking of the explanations qualifies the answer. */
  private boolean isClearlyBest(GroupFit fit) {
    return result.explanations().stream().allMatch(other -> other == fit || !isClose(other, fit));
  }

  private static boolean isClose(GroupFit other, GroupFit best) {
    return other.aic() - best.aic() < CLOSE_AIC * Math.sqrt(best.participants());
  }

  private static String explanation(GroupFit fit) {
    List<String> split =
        fit.layout().split().stream()
            .map(id -> FitColumns.noun(fit.space().base().parameter(id)))
            .toList();
    return split.isEmpty()
        ? "no difference"
        : Apa.series(split) + (split.size() > 1 ? " differ" : " differs");
  }

  /** Of two or more fits. */
  private static String ranking(List<GroupFit> fits, String kind, Function<GroupFit, String> name) {
    List<GroupFit> ranked =
        fits.stream().sorted(Comparator.comparingDouble(GroupFit::aic)).toList();
    GroupFit best = ranked.get(0);
    List<String> close =
        ranked.stream()
            .skip(1)
            .filter(each -> isClose(each, best))
            .map(each -> "'" + name.apply(each) + "'")
            .toList();
    return "By AIC the best %s is '%s', ".formatted(kind, name.apply(best))
        + (close.isEmpty()
            ? "ahead of '%s' by %s"
                .formatted(
                    name.apply(ranked.get(1)), Rounded.fixed(ranked.get(1).aic() - best.aic(), 1))
            : "but the data hardly distinguish it from " + String.join(" or ", close))
        + (best.goodness().rejects()
            ? "; even it fails the goodness-of-fit test, so the AIC overstates its lead."
            : ".")
        + (!best.differences().isEmpty()
                && best.differences().stream().noneMatch(each -> each.p() < DOUBTFUL_P)
            ? " None of its differences is significant, which matters more than its rank."
            : "");
  }

  private static String test(Goodness goodness) {
    return "χ²("
        + goodness.df()
        + ") = "
        + Rounded.fixed(goodness.chiSquare(), 1)
        + ", "
        + p(goodness.p());
  }

  private static String p(double p) {
    return Apa.statement("p", Rounded.p(p));
  }

  private static String whose(GroupFit fit, List<String> names) {
    return fit.participants() > 1 ? named(names) : "";
  }

  private static String named(List<String> names) {
    return "For " + Wording.abridged(names, MOST_NAMED, "; ") + ": ";
  }
}
