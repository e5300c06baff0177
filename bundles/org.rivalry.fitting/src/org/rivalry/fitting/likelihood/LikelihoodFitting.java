package org.rivalry.fitting.likelihood;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.common.Progress;
import org.rivalry.common.text.Message;
import org.rivalry.common.text.Wording;
import org.rivalry.common.work.Workers;
import org.rivalry.data.ReportedTrial;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.fitting.DefaultFree;
import org.rivalry.fitting.Fit;
import org.rivalry.fitting.FitData;
import org.rivalry.fitting.FitKeys;
import org.rivalry.fitting.NoiseParameters;
import org.rivalry.fitting.Observations;
import org.rivalry.fitting.Sample;
import org.rivalry.fitting.SetupFactory;
import org.rivalry.fitting.Space;
import org.rivalry.statistics.Study;

/** Does an experiment's fit by likelihood. A cancel throws {@link CancellationException}. */
public final class LikelihoodFitting {

  private static final int MOST_FREE = 8;
  private static final int MOST_NAMED = 6;

  private final Experiment experiment;
  private final Fit fit;
  private final Observations data;
  private final SetupFactory setups;
  private final List<String> levels;
  private final DataCells cells;
  private final Simulation simulation;

  private final Map<String, List<Cell>> participants;
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<CharSequence> warnings = new LinkedHashSet<>();

  /**
   * Throws {@link BadInputException} if the data, the paradigm and the settings do not suit each
   * other.
   */
  public LikelihoodFitting(FitData read) {
    experiment = read.experiment();
    Optional<Study> study = read.study();
    fit = FitKeys.of(experiment);
    if (study.isEmpty() || !fit.targets().isEmpty()) {
      throw new BadInputException(
          "",
          "A likelihood needs the reports themselves, which typed statistics do not give.",
          Message.format("Give data, or use %s.", FitKeys.BY_ERRORS));
    }
    if (fit.method() == Fit.Method.GRID) {
      throw new BadInputException(
          "",
          "A likelihood cannot be searched on a grid.",
          "Remove the grid and choose the method 'search', or choose another loss.");
    }
    data = new Observations(study.get(), fit);
    setups = SetupFactory.of(experiment, data);
    levels = data.levels();
    cells = new DataCells(data, data.splitFactor(), levels);
    simulation =
        experiment
            .simulation()
            .withContrastLimits(
                cells.haveLimits().orElse(experiment.simulation().contrastLimits()));
    participants = cells.byParticipant(data.trials());
    if (participants.isEmpty()) {
      throw new BadInputException(
          "",
          "No participant has "
              + DataCells.FEWEST_PERIODS
              + " periods of different lengths at one rate and in one condition, which a likelihood needs.",
          Message.format(
              "Check the states and the exclusions. For reports without noise, use %s.",
              FitKeys.BY_ERRORS));
    }
    notes.addAll(read.notes());
    warnings.addAll(read.warnings());
    warnOfWhatIsLeftOut();
  }

  /**
   * Call it once.
   *
   * @param figures whether to simulate the distributions too
   */
  public LikelihoodResult run(boolean figures, int threads, Progress progress) {
    Workers workers = new Workers(threads, progress);
    List<Space> others =
        fit.compare().stream()
            .map(
                each -> usable(setups.other(each, setup -> DefaultFree.of(setup, data, fit).ids())))
            .toList();
    double ownEnd = 0.95 / (1 + others.size());
    double groupEnd = ownEnd * (fit.per().isEmpty() ? 0.9 : 0.5);
    progress.starting("Fitting each participant");
    Own own = own(workers.part(0, groupEnd));
    ModelFitter fitter = own.fitter();
    List<GroupFit> parts = new ArrayList<>();
    List<GroupFit> explanations = List.of();
    List<GroupFit> models = new ArrayList<>(own.group().stream().toList());
    List<Distribution> distributions = List.of();
    if (own.group().isPresent()) {
      GroupFit group = own.group().get();
      if (group.goodness().rejects() && fit.per().isEmpty() && !data.factors().isEmpty()) {
        String factor = data.factors().get(0);
        warnings.add(
            Message.format(
                "The misfit may come from giving every %s the same values. To find out, estimate a parameter separately for each level, with %s.",
                factor, FitKeys.PER.ref().value(factor + "=" + group.layout().ids().get(0))));
      }
      explanations = explanations(fitter, group, workers.part(groupEnd, 0.9 * ownEnd));
      parts = parts(fitter, workers.part(0.9 * ownEnd, ownEnd));
      for (int i = 0; i < others.size(); i++) {
        other(others.get(i), group, workers.part(ownEnd, 0.95).share(i, others.size()))
            .ifPresent(models::add);
      }
      distributions =
          figures ? Distribution.of(group, fitter.simulator(), workers.part(0.95, 1)) : List.of();
      warn(
          participants.keySet().stream()
              .filter(name -> !group.members().containsKey(name))
              .toList(),
          "No values that were tried give reports like theirs, so they are left out of the group.");
    } else {
      fitter
          .simulator()
          .failure()
          .ifPresent(
              failure -> {
                throw failure;
              });
    }
    noteMethod(fitter);
    return new LikelihoodResult(
        fit,
        simulation.seed().orElse(0),
        fitter.simulator().space(),
        own.group(),
        parts,
        explanations,
        models,
        List.copyOf(notes),
        List.copyOf(warnings),
        distributions);
  }

  private record Own(ModelFitter fitter, Optional<GroupFit> group) {}

  /**
   * Of the default set, a parameter that turns out not to be identifiable is fixed, and the fit
   * made again. Not so if the model misfits, which alone may make it unidentifiable, or if others
   * with their full set are compared.
   */
  private Own own(Workers workers) {
    if (!fit.free().isEmpty()) {
      return own(fit.free(), workers);
    }
    DefaultFree chosen = DefaultFree.of(setups.setup(), data, fit);
    Own first = own(chosen.ids(), workers.part(0, 0.9));
    List<String> noise = NoiseParameters.of(setups.setup()).ids();
    Optional<String> unidentifiable =
        first.group().stream()
            .filter(group -> !group.goodness().rejects() && fit.compare().isEmpty())
            .flatMap(
                group ->
                    IntStream.range(0, group.layout().size())
                        .filter(i -> !group.isIdentifiable(i))
                        .mapToObj(i -> group.parameter(i).id()))
            .filter(
                id ->
                    chosen.ids().contains(id)
                        && !fit.per().parameters().contains(id)
                        && !noise.contains(id)
                        && !fit.bounds().containsKey(id))
            .reduce((earlier, later) -> later)
            .filter(any -> first.fitter().simulator().space().size() > 2);
    notes.add(unidentifiable.map(chosen::without).orElse(chosen).sentence());
    unidentifiable.ifPresent(
        id ->
            warnings.add(
                id
                    + " is not identifiable together with the other parameters, so it is fixed at "
                    + Numbers.forPeople(setups.setup().get(id))
                    + "."));
    return unidentifiable
        .map(id -> own(chosen.without(id).ids(), workers.part(0.9, 1)))
        .orElse(first);
  }

  private Own own(List<String> free, Workers workers) {
    Space space = usable(setups.own(fit, fit.freeBeside(free)));
    fit.bounds().keySet().stream()
        .filter(id -> !space.ids().contains(id))
        .forEach(id -> warnings.add(id + " is not free, so its bounds are not used."));
    ModelFitter fitter = fitter(space, workers);
    return new Own(fitter, fitter.fit(Sample.GROUP, participants, workers));
  }

  /** With the model's noise free, if it would otherwise have none. */
  private Space usable(Space given) {
    NoiseParameters noise = NoiseParameters.of(given.base());
    Space space = given;
    if (!given.isNoisy()) {
      String model = given.base().model().id();
      String id =
          noise.ids().stream()
              .findFirst()
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "",
                          "The model '" + model + "' has no noise, so it gives no likelihood.",
                          Message.format(
                              "Give its file a [noise] table with a parameter, as shpiro2007 has, or use %s.",
                              FitKeys.BY_ERRORS)));
      warnings.add("A likelihood needs noise, so " + id + " of '" + model + "' is free too.");
      space = given.freeing(id);
    }
    if (space.size() > MOST_FREE) {
      throw new BadInputException(
          "",
          space.size() + " parameters are free, and a likelihood may have " + MOST_FREE + ".",
          "Free fewer.");
    }
    return noise.audible(space);
  }

  private ModelFitter fitter(Space space, Workers workers) {
    ParameterLayout layout =
        new ParameterLayout(
            space.ids(),
            space.ids().stream().filter(fit.per().parameters()::contains).toList(),
            levels);
    return new ModelFitter(
        space,
        layout,
        simulation,
        data.rules(),
        data.shown(data.trials().get(0)),
        workers.progress());
  }

  /** No difference, each free parameter alone, and the set that was asked for. */
  private List<GroupFit> explanations(ModelFitter fitter, GroupFit own, Workers workers) {
    if (fit.per().isEmpty()) {
      return List.of();
    }
    workers.progress().starting("Fitting the alternative explanations");
    List<List<String>> splits =
        Stream.concat(Stream.of(List.<String>of()), own.layout().ids().stream().map(List::of))
            .filter(each -> !each.equals(own.layout().split()))
            .toList();
    List<GroupFit> all = new ArrayList<>(List.of(own));
    for (int i = 0; i < splits.size(); i++) {
      List<String> split = splits.get(i);
      fitter
          .rival(own, split, workers.share(i, splits.size()))
          .ifPresentOrElse(
              all::add,
              () ->
                  warnings.add(
                      "No fit was found with "
                          + (split.isEmpty()
                              ? "no difference"
                              : "only " + split.get(0) + " differing")
                          + ", so that explanation is not ranked."));
    }
    all.sort(Comparator.comparingDouble(GroupFit::aic));
    return all;
  }

  private List<GroupFit> parts(ModelFitter fitter, Workers workers) {
    Map<String, List<ReportedTrial>> trials = data.parts();
    List<GroupFit> parts = new ArrayList<>();
    List<String> lacking = new ArrayList<>();
    trials.forEach(
        (name, own) ->
            fitter
                .fit(
                    name,
                    cells.byParticipant(own),
                    workers.share(parts.size() + lacking.size(), trials.size()))
                .ifPresentOrElse(parts::add, () -> lacking.add(name)));
    warn(lacking, "There is no separate fit.");
    return parts;
  }

  /** An AIC is comparable only on the same participants. */
  private Optional<GroupFit> other(Space space, GroupFit own, Workers workers) {
    workers.progress().starting("Fitting " + space.label());
    Map<String, List<Cell>> same = new LinkedHashMap<>(participants);
    same.keySet().retainAll(own.members().keySet());
    ModelFitter fitter = fitter(space, workers);
    Optional<GroupFit> found =
        fitter
            .fit(Sample.GROUP, same, workers)
            .filter(group -> group.participants() == same.size());
    if (found.isEmpty()) {
      warnings.add(
          space.label()
              + " is not ranked: for some participants, no values that were tried give reports like theirs.");
    }
    noteStep(fitter);
    return found;
  }

  private void warnOfWhatIsLeftOut() {
    List<String> thin = cells.participantsWithThinCells();
    warn(
        thin,
        "At some rate or in some condition fewer than "
            + DataCells.FEWEST_PERIODS
            + " periods are kept, or all are equally long. Those trials are left out.");
    warn(
        data.trials().stream()
            .map(ReportedTrial::participant)
            .distinct()
            .filter(name -> !participants.containsKey(name) && !thin.contains(name))
            .toList(),
        "No period is kept, so there is no fit.");
    Stream.<Key<?>>of(FitKeys.MATCH, FitKeys.STARTS, FitKeys.RESAMPLES)
        .filter(key -> !Objects.equals(experiment.get(key), key.fallback()))
        .forEach(
            key -> warnings.add(Message.format("A fit by likelihood does not use %s.", key.ref())));
  }

  private void warn(List<String> names, String warning) {
    if (!names.isEmpty()) {
      warnings.add("For " + Wording.abridged(names, MOST_NAMED, "; ") + ": " + warning);
    }
  }

  private void noteMethod(ModelFitter fitter) {
    Space space = fitter.simulator().space();
    notes.addAll(setups.assumptions(space));
    data.pooling().ifPresent(notes::add);
    notes.add(
        "The likelihood is synthetic: each participant's summary statistics at each rate and condition are taken as normal, with the mean and covariance of simulations of the same design under the same exclusions, from seed "
            + simulation.seed().orElse(0)
            + ".");
    if (data.rates().stream().anyMatch(rate -> rate > 0)) {
      notes.add(
          simulation.contrastLimits()
              ? "The simulated contrast stops at 0.02 and at 1."
              : "The simulated contrast has no limits.");
    }
    if (data.trials().stream().anyMatch(data.rules()::countsAsCensored)) {
      notes.add(
          "A time-out counts as a wait of its own length, in the data and in the model alike.");
    }
    noteStep(fitter);
    fitter
        .simulator()
        .failure()
        .ifPresent(
            any ->
                warnings.add(
                    "The model failed at some values, which were taken to give no reports."));
  }

  private void noteStep(ModelFitter fitter) {
    Pace pace = fitter.simulator().pace();
    Setup setup = fitter.simulator().space().base();
    if (!pace.quick()) {
      notes.add(
          "'"
              + setup.model().id()
              + "' has no fast solver for noise, so it got fewer simulations, in steps of "
              + Numbers.forPeople(pace.stepMsFor(setup))
              + " ms. Its intervals and AIC are less precise.");
    }
  }
}
