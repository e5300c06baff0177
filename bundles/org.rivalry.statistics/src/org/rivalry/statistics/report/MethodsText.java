package org.rivalry.statistics.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.rivalry.charts.figure.Markup;
import org.rivalry.common.Numbers;
import org.rivalry.common.text.Wording;
import org.rivalry.data.Exclusions;
import org.rivalry.data.ParticipantRules;
import org.rivalry.data.Verdict;
import org.rivalry.data.source.DataOptions;
import org.rivalry.statistics.Apa;
import org.rivalry.statistics.Equivalence;
import org.rivalry.statistics.Measure;
import org.rivalry.statistics.Removals;
import org.rivalry.statistics.Study;
import org.rivalry.statistics.inference.Allocation;
import org.rivalry.statistics.inference.Comparison;
import org.rivalry.statistics.inference.Findings;
import org.rivalry.statistics.inference.MeasureAnova;

/** A Methods paragraph that says what was done with these settings to these data, and no more. */
final class MethodsText {
  /** What a measure's name leaves open, by the ending of its key. */
  private static final Map<String, String> DEFINITIONS =
      Map.of(
          "clear_mean_s",
          "Percept durations are those of all exclusive percepts, without mixed periods.",
          "depth_db",
          "Depth is the mean contrast at breakthrough less that at suppression, in dB (20 log10).",
          "alternations_per_min",
          "A return to the same percept after a mixed period did not count as an alternation.",
          "mixed_share",
          "The share of mixed time is of all reported time, before any period was removed.",
          "_normalized",
          "Durations were normalised by the participant's mean percept duration over all conditions.",
          "survival",
          "The survival probability is the proportion of successive presentations in a trial, both with an exclusive percept, at which that percept was the same. The rules on periods, which are runs of one answer, do not apply to it.",
          "return_share",
          "A return is a transition after which the same percept is seen again.",
          "successive_r",
          "The correlation is Pearson's, between each percept duration and the next in its trial.",
          "successive_r_adjusted",
          "The adjusted correlation is Pearson's between each percept duration and the next in its trial, about the means of each condition and percept.");

  private final Findings findings;
  private final Study study;
  private final Exclusions rules;

  /** What the rules remove: in b-CFS a period is a trial. */
  private final String unit;

  private final List<String> sentences = new ArrayList<>();

  private MethodsText(Findings findings) {
    this.findings = findings;
    study = findings.study();
    rules = study.exclusions();
    unit = study.isBreakingCfs() ? "trial" : "period";
  }

  /** It may hold {@link Markup}. */
  static String of(Findings findings, DataOptions options) {
    MethodsText text = new MethodsText(findings);
    text.addData(options);
    Removals.rules(text.rules).forEach(text::addRule);
    text.addMeasures();
    if (findings.canTest()) {
      text.addAnova();
      text.addPairs();
    }
    text.addEquivalence();
    return Markup.literal(String.join(" ", text.sentences));
  }

  private void add(String pattern, Object... parts) {
    sentences.add(pattern.formatted(parts));
  }

  private void addData(DataOptions options) {
    add(
        "The data were %s from %s, and were analysed with Rivalry Workbench.",
        Wording.count(study.data().trials().size(), "trial"),
        Wording.count(study.all().participants().size(), "participant"));
    if (!options.where().isEmpty()) {
      add(
          "Rows of the files were selected by %s.",
          Apa.series(options.where().stream().map(Object::toString).toList()));
    }
    options
        .drop()
        .forEach(
            rule ->
                add(
                    "Rows with %s were dropped beforehand.",
                    Apa.series(rule.parts().stream().map(Object::toString).toList())));
  }

  private void addRule(Verdict rule) {
    ParticipantRules own = rules.screening().rules();
    switch (rule) {
      case MIXED_TIME ->
          addLeftOut(
              rule, "whose reports were mixed for more than %s%% of the time", own.maxMixed());
      case TIMEOUTS ->
          addLeftOut(rule, "who timed out in more than %s%% of their trials", own.maxTimeouts());
      case ACCURACY ->
          addLeftOut(
              rule,
              "who gave the right answer in fewer than %s%% of their answered trials",
              own.minAccuracy());
      case WRONG_ANSWER -> {
        int wrong = study.removals().trials(rule);
        add(
            "We removed trials with a wrong answer (%s, %s%%).",
            Wording.count(wrong, "trial"),
            Numbers.forPeople(100.0 * wrong / study.data().trials().size(), 3));
      }
      case CUT ->
          addRemoval(
              study.removals().periods(rule) > 0 && study.timedOut().isEmpty(),
              rule,
              "periods that a trial's start or end cut short");
      case RANGE -> {
        if (rules.contrastRangeDb() > 0
            && study.data().trials().stream().anyMatch(trial -> trial.rateDbPerS() > 0)) {
          add(
              "We removed trials in which the contrast changed by %s dB or more within one period (%s).",
              Numbers.forPeople(rules.contrastRangeDb()),
              Wording.count(study.removals().trials(rule), "trial"));
        }
      }
      case FIRST ->
          addRemoval(
              rules.skipFirst() > 0,
              rule,
              "the first "
                  + (rules.skipFirst() == 1 ? "period" : rules.skipFirst() + " periods")
                  + " of each percept in every trial");
      case SHORT ->
          addRemoval(
              rules.minDurationS() > 0 || study.removals().periods(rule) > 0,
              rule,
              "durations of " + Numbers.forPeople(rules.minDurationS()) + " s or less");
      default -> addRemoval(true, rule, outliers(own));
    }
  }

  private String outliers(ParticipantRules own) {
    return "durations more than %s %s%s%s"
        .formatted(
            Numbers.forPeople(own.outlierSpreads()),
            own.byMad()
                ? "median absolute deviations (scaled by 1.4826) from the participant's median"
                : "standard deviations from the participant's mean",
            study.states().size() > 1 ? " for that percept" : "",
            own.perCondition() ? " in that condition" : "");
  }

  private void addLeftOut(Verdict rule, String who, double limit) {
    if (!Removals.hasEvidence(rule, study.data())) {
      add(
          "Participants %s could not be identified, since the data mark no such trial or report.",
          who.formatted(Numbers.forPeople(100 * limit)));
      return;
    }
    List<String> names = study.leftOutBy(rule);
    add(
        "We excluded participants %s: %s.",
        who.formatted(Numbers.forPeople(100 * limit)),
        names.isEmpty() ? "there were none" : Apa.series(names));
  }

  private void addRemoval(boolean applied, Verdict rule, String what) {
    if (applied) {
      int removed = study.removals().periods(rule);
      add(
          "We removed %s (%s, %s%%).",
          what,
          Wording.count(removed, unit),
          Numbers.forPeople(100.0 * removed / Math.max(1, study.removals().periods()), 3));
    }
  }

  private void addMeasures() {
    List<Measure> measures = study.leadingMeasures();
    if (measures.isEmpty()) {
      return;
    }
    add(
        "For each participant%s we computed the %s.",
        findings.design().factors().isEmpty() ? "" : " and condition",
        Apa.series(measures.stream().map(Measure::noun).toList()));
    measures.stream()
        .flatMap(measure -> DEFINITIONS.keySet().stream().filter(measure.key()::endsWith))
        .distinct()
        .forEach(ending -> sentences.add(DEFINITIONS.get(ending)));
    if (study.isBreakingCfs() && !Removals.hasEvidence(Verdict.TIMEOUTS, study.data())) {
      add("The data mark no trial as a time-out.");
    } else if (!study.timedOut().isEmpty()) {
      int timeouts =
          study.timedOut().stream()
              .mapToInt(state -> study.all().pooled().censored(state).timeouts())
              .sum();
      add(
          "Trials that timed out (%s) were right-censored in Kaplan-Meier curves and in maximum-likelihood fits of gamma and lognormal distributions, counted at their limit in the mean with time-outs, and were left out of all other durations.",
          timeouts);
    }
  }

  private void addAnova() {
    List<MeasureAnova> anovas =
        study.leadingMeasures().stream()
            .map(findings::anova)
            .filter(each -> !each.tested().isEmpty())
            .toList();
    if (anovas.isEmpty() || !findings.design().tested().needsAnova()) {
      return;
    }
    List<Allocation> factors = findings.design().tested().factors();
    long within = factors.stream().filter(Allocation::isWithin).count();
    String kind = within == 0 ? "between-participants" : "mixed";
    add(
        "%s entered a %s ANOVA of %s, with type III sums of squares and generalised eta squared as the effect size.",
        anovas.size() == 1 ? "The " + anovas.get(0).measure().noun() : "Each measure",
        within == factors.size() ? "repeated-measures" : kind,
        factors.stream()
            .map(
                each ->
                    "%s (%s levels, %s participants)"
                        .formatted(each.factor().noun(), each.levels(), each.kind().key()))
            .collect(Collectors.joining(" × ")));
    if (anovas.stream().anyMatch(each -> each.tested().stream().anyMatch(each::isCorrected))) {
      add(
          "Degrees of freedom were Greenhouse-Geisser corrected wherever an effect had a factor of more than two levels within participants.");
    }
    List<String> leftOut =
        anovas.stream().flatMap(each -> each.leftOut().keySet().stream()).distinct().toList();
    if (!leftOut.isEmpty()) {
      add(
          "An ANOVA left out whoever lacked a value in one of its cells (%s).",
          Apa.series(leftOut));
    }
  }

  private void addPairs() {
    List<Allocation> compared =
        findings.design().factors().stream()
            .filter(
                factor ->
                    study.leadingMeasures().stream()
                        .flatMap(measure -> findings.comparisons(factor, measure).stream())
                        .anyMatch(Comparison::isTested))
            .toList();
    for (Allocation each : compared) {
      add(
          "The levels of %s were compared by %s%s.",
          each.factor().noun(),
          switch (each.kind()) {
            case WITHIN -> "paired t tests over the participants who had both";
            case BETWEEN -> "Welch's t tests";
            case PARTLY ->
                "t tests for partially overlapping samples with unequal variances (Derrick, Russ, Toher & White, 2017)";
          },
          each.levels() > 2 ? ", with Holm's correction over the pairs" : "");
    }
    if (!compared.isEmpty()) {
      add(
          "These tests were two-sided at α = .05%s.",
          study.factors().size() > 1
              ? ", on each participant's trials at a level pooled over the other factors"
              : "");
    }
  }

  private void addEquivalence() {
    study.equivalence().filter(test -> !Double.isNaN(test.p())).ifPresent(this::addEquivalence);
  }

  private void addEquivalence(Equivalence test) {
    add(
        "The equivalence of the mean %s and %s durations within %s was tested by two one-sided t tests at α = .05.",
        test.first(), test.second(), test.margin().orElseThrow());
  }
}
