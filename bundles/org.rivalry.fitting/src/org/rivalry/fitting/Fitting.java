package org.rivalry.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.text.Message;
import org.rivalry.common.text.Spelling;
import org.rivalry.common.work.Workers;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.DataSource;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Experiment;
import org.rivalry.statistics.Study;

/**
 * Does an experiment's fit. The command line, a run and the editor all call this. A cancel throws
 * {@link CancellationException}.
 */
public final class Fitting {
  private static final int CURVE_POINTS = 33;
  private static final Set<String> ALWAYS_READ =
      Set.of("", ReportedTrial.PARTICIPANT, ReportedTrial.CONDITION, "rate");

  private final Fit fit;
  private final long seed;
  private final List<Statistic> ofData;
  private final Optional<Observations> data;
  private final List<Predictor> predictors = new ArrayList<>();
  private final List<Search> searches = new ArrayList<>();
  private final Remarks remarks = new Remarks();

  /**
   * @param study of the data that {@link #sourceIn} names
   * @throws BadInputException if the targets, the data, the paradigm and the parameters do not suit
   *     each other
   */
  public Fitting(Experiment experiment, Optional<Study> study) {
    this(new FitData(experiment, study, List.of(), List.of()));
  }

  /** The same, with what the data have added to the settings. */
  public Fitting(FitData read) {
    Experiment experiment = read.experiment();
    Optional<Study> study = read.study();
    fit = FitKeys.of(experiment);
    if (!fit.per().isEmpty()) {
      throw new BadInputException(
          "",
          "Only a fit by likelihood can estimate a parameter separately for each level.",
          Message.format(
              "Use %s, or fit each level by itself with %s.",
              FitKeys.BY_LIKELIHOOD, FitKeys.BY.ref().value(fit.per().factor())));
    }
    seed = experiment.simulation().seed().orElse(0);
    data = study.filter(any -> fit.targets().isEmpty()).map(each -> new Observations(each, fit));
    ofData = matchedBy(experiment);
    SetupFactory setups = setups(experiment);
    double minDurationS =
        data.map(Observations::rules).orElseGet(setups::assumedRules).minDurationS();
    Space own = setups.own(fit);
    predictors.add(new Predictor(own, experiment.simulation(), minDurationS));
    searches.add(
        fit.method() == Fit.Method.GRID
            ? new GridSearch(predictors.get(0), fit.gridIn(own.base()))
            : new MultiStart(predictors.get(0), fit.starts(), seed));
    for (Contender contender : fit.compare()) {
      Predictor predictor =
          new Predictor(
              setups.other(contender, setup -> DefaultFree.pace(setup).stream().toList()),
              experiment.simulation(),
              minDurationS);
      predictors.add(predictor);
      searches.add(new MultiStart(predictor, fit.starts(), seed));
    }
    if (match().contains(Statistic.CV) && !own.isNoisy()) {
      throw new BadInputException(
          "",
          "Without noise every period is the same, so the model has no CV to match.",
          "Free sigma, or set it above 0.");
    }
    remarks.onSettings(setups, fit, own, data.isPresent());
    data.ifPresent(each -> remarks.onData(read, each, own));
  }

  /**
   * The data that the experiment's fit needs; empty if it has typed targets, or there are none.
   *
   * <p>It is read with the columns that the fit groups by.
   *
   * @throws BadInputException if it names an entry that does not exist
   */
  public static Optional<DataSource> sourceIn(Experiment experiment) {
    Fit fit = FitKeys.of(experiment);
    if (!fit.targets().isEmpty() || experiment.data().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        experiment.data().stream()
            .filter(each -> fit.data().isEmpty() || each.title().equals(fit.data()))
            .findFirst()
            .map(each -> withColumns(each, fit))
            .orElseThrow(
                () ->
                    new BadInputException(
                        "",
                        "No data are called '" + fit.data() + "'.",
                        Spelling.suggest(
                            fit.data(),
                            experiment.data().stream().map(DataSource::title).toList()))));
  }

  /** What a fit takes from data: what it names, or else the mean and, with noise, the CV. */
  public static List<Statistic> matchedBy(Experiment experiment) {
    Fit fit = FitKeys.of(experiment);
    if (!fit.match().isEmpty()) {
      return fit.match();
    }
    Setup setup = experiment.setup();
    List<FreeParameter> unknowns =
        fit.freeIn(setup).stream()
            .map(id -> new FreeParameter(setup.parameter(id), fit.boundsOf(id, setup)))
            .toList();
    return new Space(setup, unknowns, false).isNoisy()
        ? List.of(Statistic.MEAN, Statistic.CV)
        : List.of(Statistic.MEAN);
  }

  /** The values and their intervals. */
  public FitResult estimate(int threads, Progress progress) {
    Workers workers = new Workers(threads, progress);
    progress.starting("Fitting");
    Sample group =
        data.map(each -> each.group(match(), fit.resamples(), seed, progress))
            .orElseGet(() -> Sample.typed(fit, seed));
    List<Sample> parts = parts(workers.part(0, 0.02));
    Remarks collected = remarks.copy();
    List<ModelFit> models = new ArrayList<>();
    for (int i = 0; i < predictors.size(); i++) {
      models.add(fit(i, group, parts, workers.part(0.02, 1).share(i, predictors.size())));
    }
    predictors
        .get(0)
        .failure()
        .filter(any -> !models.get(0).group().exists())
        .ifPresent(
            failure -> {
              throw failure;
            });
    collected.onMethod(searches.get(0), predictors.get(0), models.get(0), fit, seed);
    collected.onContrast(predictors.get(0), models.get(0).group(), progress);
    collected.onEmpty(
        parts.stream().filter(each -> each.goals().isEmpty()).map(Sample::name).toList());
    for (int i = 0; i < models.size(); i++) {
      collected.onResult(models.get(i), predictors.get(i), i > 0);
    }
    return new FitResult(
        fit,
        seed,
        models,
        collected.notes(),
        collected.warnings(),
        collected.bias(),
        Landscape.NONE,
        List.of());
  }

  /** The same with what the figures need: the loss away from the best values, and smooth curves. */
  public FitResult explore(int threads, Progress progress) {
    double first = data.isEmpty() ? 0.4 : fit.by().isEmpty() ? 0.5 : 0.9;
    FitResult found = estimate(threads, progress.part(0, first));
    Fitted group = found.own().group();
    if (!group.exists()) {
      return found;
    }
    progress.starting("Computing the loss profiles");
    Objective objective =
        new Objective(group.sample().goals(), group.sample().values(), fit.loss());
    Landscape landscape =
        searches
            .get(0)
            .landscape(
                objective,
                new Solution(group.values(), group.loss()),
                new Workers(threads, progress.part(first, 1)));
    return new FitResult(
        fit,
        seed,
        found.models(),
        found.notes(),
        found.warnings(),
        found.bias(),
        landscape,
        between(group, progress));
  }

  public static BadInputException nothingToFit() {
    return new BadInputException(
        "",
        "There is nothing to fit.",
        "Give data, or targets such as 2.1=4.61,4.2=3.45 (dB/s = seconds).");
  }

  private static DataSource withColumns(DataSource source, Fit fit) {
    List<String> by =
        Stream.concat(
                source.options().by().stream(),
                Stream.concat(fit.by().stream(), Stream.of(fit.contrastBy(), fit.per().factor()))
                    .filter(name -> !ALWAYS_READ.contains(name)))
            .distinct()
            .toList();
    return source.with(source.options().withBy(by));
  }

  private SetupFactory setups(Experiment experiment) {
    if (data.isEmpty()) {
      if (fit.targets().isEmpty()) {
        throw nothingToFit();
      }
      return SetupFactory.of(
          experiment,
          fit.targets().stream().map(Target::rateDbPerS).distinct().toList(),
          match().contains(Statistic.DOMINANCE) || match().contains(Statistic.SUPPRESSION));
    }
    return SetupFactory.of(experiment, data.get());
  }

  private List<Statistic> match() {
    return data.isEmpty()
        ? fit.targets().stream().map(Target::statistic).distinct().toList()
        : ofData;
  }

  /** Each has random numbers of its own, whichever others are fitted with it. */
  private List<Sample> parts(Workers workers) {
    Map<String, List<ReportedTrial>> trials = data.map(Observations::parts).orElse(Map.of());
    List<String> names = List.copyOf(trials.keySet());
    return workers.map(
        names.size(),
        (i, cancelling) ->
            data.orElseThrow()
                .of(trials.getOrDefault(names.get(i), List.of()), match())
                .sample(
                    names.get(i),
                    fit.resamples(),
                    31 * seed + names.get(i).hashCode(),
                    cancelling));
  }

  private ModelFit fit(int index, Sample group, List<Sample> parts, Workers workers) {
    Predictor predictor = predictors.get(index);
    Space space = predictor.space();
    List<Sample> samples = new ArrayList<>(List.of(group));
    for (Sample part : parts) {
      if (!part.goals().isEmpty()) {
        // Of another model's parts only the loss is reported.
        samples.add(
            index == 0 ? part : new Sample(part.name(), part.goals(), List.of(), Sample.NOT_ASKED));
      }
    }
    List<Fitted> fits = new ArrayList<>();
    for (Sample sample : samples) {
      fits.add(
          Fitted.of(
              sample,
              predictor,
              searches.get(index),
              fit,
              fits.stream().findFirst().filter(Fitted::exists).map(Fitted::values),
              workers.share(fits.size(), samples.size())));
    }
    return new ModelFit(
        space.label(),
        space,
        Diagnosis.independent(group.goals(), space.isNoisy()),
        fits.get(0),
        List.copyOf(fits.subList(1, fits.size())));
  }

  private List<Goal> between(Fitted group, Progress progress) {
    Predictor predictor = predictors.get(0);
    List<Stimulus> stimuli = group.sample().stimuli();
    Stimulus first = stimuli.get(0);
    Stimulus last = stimuli.get(stimuli.size() - 1);
    if (!predictor.precision().isCheap()
        || first.rateDbPerS() == last.rateDbPerS()
        || stimuli.stream().anyMatch(each -> each.contrastDb() != 0)) {
      return List.of();
    }
    Setup setup = predictor.space().setup(group.values());
    List<Goal> curve = new ArrayList<>();
    for (double rate : new Range(first.rateDbPerS(), last.rateDbPerS()).spaced(CURVE_POINTS)) {
      Stimulus stimulus = new Stimulus(rate, 0);
      PeriodStatistics outcome = predictor.outcome(setup, stimulus, progress);
      match()
          .forEach(
              each ->
                  curve.add(
                      Goal.of(stimulus, each, outcome.value(each), outcome.value(Statistic.MEAN))));
    }
    return curve;
  }
}
