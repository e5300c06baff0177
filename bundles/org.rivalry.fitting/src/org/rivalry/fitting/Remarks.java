package org.rivalry.fitting;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.common.Numbers;
import org.rivalry.common.Progress;
import org.rivalry.common.text.Message;
import org.rivalry.common.text.Wording;
import org.rivalry.data.Verdict;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Schedule.Yield;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Axis;

/** Collects the sentences that go with a fit: notes on how it was done, and warnings. */
final class Remarks {
  private static final int MOST_NAMED = 6;

  /** Whole frames alone give a far smaller CV. */
  private static final double PLAINLY_NOISY_CV = 0.05;

  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<CharSequence> warnings = new LinkedHashSet<>();

  private Optional<CharSequence> bias = Optional.empty();

  Remarks copy() {
    Remarks copy = new Remarks();
    copy.notes.addAll(notes);
    copy.warnings.addAll(warnings);
    copy.bias = bias;
    return copy;
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  List<CharSequence> warnings() {
    return List.copyOf(warnings);
  }

  /** The one of the warnings that overturns the estimates, if it applies. */
  Optional<CharSequence> bias() {
    return bias;
  }

  /** Says what was assumed, and which settings have no effect. */
  void onSettings(SetupFactory setups, Fit fit, Space space, boolean ofData) {
    notes.addAll(setups.assumptions(space));
    Stream.concat(fit.bounds().keySet().stream(), fit.grid().axes().stream().map(Axis::name))
        .filter(id -> !space.ids().contains(id))
        .forEach(id -> warnings.add(id + " is not free, so its bounds or grid are not used."));
    fit.bounds()
        .forEach(
            (id, bounds) -> {
              if (!bounds.equals(fit.boundsOf(id, space.base()))) {
                warnings.add(
                    id + " has an axis of its own in the grid, so its bounds are not used.");
              }
            });
    if (!ofData && !(fit.by().isEmpty() && fit.match().isEmpty() && fit.contrastBy().isEmpty())) {
      warnings.add(
          Message.format(
              "The statistics are typed, so %s, %s and %s are not used: they choose from data.",
              FitKeys.BY.ref(), FitKeys.MATCH.ref(), FitKeys.CONTRAST_BY.ref()));
    }
  }

  /** Says where a summed loss treats the model otherwise than the data. */
  void onData(FitData read, Observations data, Space space) {
    notes.addAll(read.notes());
    data.pooling().ifPresent(notes::add);
    warnings.addAll(read.warnings());
    if (space.isNoisy() && data.rules().screening().rules().canGive(Verdict.OUTLIER)) {
      warnings.add(
          Message.format(
              "Outliers are removed from the data and not from the model, which biases the estimates. With %s they are removed from both.",
              FitKeys.BY_LIKELIHOOD));
    }
    double cv = space.isNoisy() ? 0 : data.typicalCv();
    if (cv > PLAINLY_NOISY_CV) {
      bias =
          Optional.of(
              Message.format(
                  "These durations vary, with a CV of %s, and the fitted model has no noise. Noise shortens the periods, so the estimates are biased and their intervals can miss the true values. Use %s.",
                  Numbers.forPeople(cv, 2), FitKeys.BY_LIKELIHOOD));
      bias.ifPresent(warnings::add);
    }
  }

  void onMethod(Search search, Predictor predictor, ModelFit model, Fit fit, long seed) {
    notes.add(search.description());
    if (predictor.precision() == Precision.NOISY) {
      notes.add(
          "Each evaluation runs "
              + predictor.trials()
              + " noisy trials in each condition, always with the random numbers of seed "
              + seed
              + ".");
    }
    Sample group = model.group().sample();
    notes.add(group.basis());
    model.parts().stream()
        .map(each -> each.sample().basis())
        .filter(basis -> !basis.equals(group.basis()))
        .forEach(
            basis ->
                notes.add(
                    "For the separate fits: "
                        + Character.toLowerCase(basis.charAt(0))
                        + basis.substring(1)));
    if (!predictor.precision().isCheap()
        && fit.method() == Fit.Method.SEARCH
        && !group.resamples().isEmpty()) {
      notes.add(
          "This model is slow to solve, so resamples are fitted to its linear approximation at the estimates. A wide interval is only approximate.");
    }
    Set<Statistic> matched =
        group.goals().stream().map(Goal::statistic).collect(Collectors.toSet());
    if (matched.contains(Statistic.DEPTH) && matched.stream().anyMatch(Statistic::isDuration)) {
      warnings.add(
          "Depth is only rate times duration, so matching both identifies no more parameters than matching one.");
    }
    if (model.independent() == model.space().size()) {
      notes.add(
          "There are as many free parameters as independent statistics, so a close fit is no evidence for the model.");
    }
  }

  /** Durations do not determine where on the scale of contrast the cycle lies. */
  void onContrast(Predictor predictor, Fitted group, Progress progress) {
    List<Stimulus> stimuli = group.sample().stimuli();
    Stimulus fastest = stimuli.get(stimuli.size() - 1);
    if (!group.exists()
        || fastest.rateDbPerS() == 0
        || predictor.space().base().yields() == Yield.WAIT) {
      return;
    }
    Setup setup = predictor.space().setup(group.values());
    double aboveDb = predictor.outcome(setup, fastest, progress).breakthroughDb();
    if (aboveDb >= 1) {
      notes.add(
          "At these values the target breaks through "
              + Math.round(aboveDb)
              + " dB above full contrast, which no display can show. Raise "
              + setup.model().roles().targetDrive()
              + " by "
              + Numbers.forPeople(aboveDb / Decibels.of(1), 3)
              + " or more before you turn contrast limits on.");
    }
  }

  void onEmpty(List<String> parts) {
    if (!parts.isEmpty()) {
      warnings.add(named(parts) + ": No period is kept, so there is no fit.");
    }
  }

  /** Seventeen participants with the same trouble get one warning, and none if the group has it. */
  void onResult(ModelFit model, Predictor predictor, boolean contender) {
    String whose = contender ? model.label() + ": " : "";
    model.group().warnings().forEach(warning -> warnings.add(whose + warning));
    predictor
        .failure()
        .ifPresent(
            any ->
                warnings.add(
                    whose + "The model failed at some values, which were taken not to alternate."));
    if (contender) {
      return;
    }
    Map<String, List<String>> affected = new LinkedHashMap<>();
    for (Fitted part : model.parts()) {
      part.warnings()
          .forEach(
              warning ->
                  affected
                      .computeIfAbsent(warning, first -> new ArrayList<>())
                      .add(part.sample().name()));
    }
    model.group().warnings().forEach(affected::remove);
    affected.forEach((warning, names) -> warnings.add(named(names) + ": " + warning));
  }

  private static String named(List<String> names) {
    return "For " + Wording.abridged(names, MOST_NAMED, "; ");
  }
}
