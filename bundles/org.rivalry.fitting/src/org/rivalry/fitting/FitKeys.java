package org.rivalry.fitting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.KeyRef;
import org.rivalry.common.toml.Node;
import org.rivalry.common.toml.Problem;
import org.rivalry.common.toml.TomlText;
import org.rivalry.engine.Range;
import org.rivalry.experiment.Axis;
import org.rivalry.experiment.DataKeys;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Grid;
import org.rivalry.experiment.GridType;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.ListType;
import org.rivalry.experiment.Quantities;
import org.rivalry.experiment.Section;
import org.rivalry.experiment.TableType;
import org.rivalry.experiment.ValueType;
import org.rivalry.experiment.ValueTypes;
import org.rivalry.fitting.Fit.Loss;
import org.rivalry.fitting.Fit.Method;

/** The settings of a fit. */
public final class FitKeys {
  /** A key for each statistic that can be typed. */
  public static final List<Key<List<Target>>> TARGETS =
      List.of(
          targets(
              Statistic.MEAN,
              "Mean durations",
              "The mean duration in s at each contrast rate in dB/s, as in 2.1=4.61,4.2=3.45; one value alone for plain rivalry. For confidence intervals, add standard errors: 2.1=4.61+-0.5."),
          targets(
              Statistic.MEDIAN, "Median durations", "The median duration, typed like the mean."),
          targets(
              Statistic.DOMINANCE, "Mean dominance", "The mean time for which the target is seen."),
          targets(Statistic.SUPPRESSION, "Mean suppression", "The mean time for which it is not."),
          targets(
              Statistic.DEPTH,
              "Depth",
              "Breakthrough threshold minus suppression threshold, in dB."),
          targets(
              Statistic.CV,
              "CV",
              "The coefficient of variation of the durations. It needs noise."));

  public static final Key<String> DATA =
      new Key<>(
          "fit.data",
          "Data",
          ValueTypes.TEXT,
          "",
          "The name of the [[data]] entry to fit, if not the first.");
  public static final Key<List<Statistic>> MATCH =
      new Key<>(
          "fit.match",
          "Statistics",
          new ListType<>(
              "LIST",
              ",",
              (text, context) ->
                  Quantities.choice("statistic", text, List.of(Statistic.values()), Statistic::id),
              Statistic::id),
          List.of(),
          "The statistics of the data to fit: mean, median, dominance, suppression, depth, cv. Without it, the mean and, with noise, the CV.");
  public static final Key<List<String>> BY =
      new Key<>(
          "fit.by",
          "Separate fits",
          new ListType<>("FACTORS", ",", (text, context) -> text, text -> text),
          List.of(),
          "Besides the group, also fits each participant, condition or level of a column by itself.");
  public static final Key<Split> PER =
      new Key<>(
          "fit.per",
          "Estimate per level",
          new Splits(),
          Split.NONE,
          "In a fit by likelihood, these parameters are estimated separately for each level of the factor, as in condition=a. Alternative explanations are ranked by AIC.");
  public static final Key<String> CONTRAST_BY =
      new Key<>(
          "fit.contrast_by",
          "Contrast column",
          ValueTypes.text("COLUMN", String::strip, text -> text),
          "",
          "In plain rivalry, the column with both images' contrast, from 0 to 1. A likelihood takes one that is called contrast, unless this is none.");
  public static final Key<List<String>> FREE =
      new Key<>(
          "fit.free",
          "Free parameters",
          new ListType<>(
              "NAMES",
              ",",
              (id, context) -> FreeParameter.notTheRate(context.setup(), id).id(),
              id -> id),
          List.of(),
          "The parameters to fit. Without it, g_m and m; or, with the likelihood, a set that is identifiable from the data.");
  public static final Key<Map<String, Range>> BOUNDS =
      new Key<>(
          "fit.bounds",
          "Bounds",
          new Bounds(),
          Map.of(),
          "Where a free parameter may lie, if not in the span of its slider.");
  public static final Key<Method> METHOD =
      new Key<>(
          "fit.method",
          "Search",
          ValueTypes.choice(
              "method",
              List.of(Method.values()),
              each -> each == Method.GRID ? "Grid, as in the paper" : "Continuous"),
          Method.SEARCH,
          "A continuous search, or a grid as in the paper.");
  public static final Key<Loss> LOSS =
      new Key<>(
          "fit.loss",
          "Fit by",
          ValueTypes.choice("loss", List.of(Loss.values()), Loss::title),
          Loss.ABSOLUTE,
          "For data choose the likelihood, which uses the mean and SD of the durations and the thresholds, and tests the fit. The others sum errors in seconds.");
  public static final Key<Integer> STARTS =
      new Key<>(
          "fit.starts",
          "Starting points",
          ValueTypes.count("starts", 1, 1000),
          5,
          "The search is run from this many starting points.");
  public static final Key<Integer> RESAMPLES =
      new Key<>(
          "fit.resamples",
          "Resamples",
          ValueTypes.whole(
              text ->
                  text.strip().equals("0") ? 0 : Quantities.count(text, "resamples", 40, 10_000),
              String::valueOf),
          200,
          "Bootstrap resamples for the 95% confidence intervals; 0 gives none.");
  public static final Key<List<Contender>> COMPARE =
      new Key<>(
          "fit.compare",
          "Other models",
          new ListType<>(
              "MODEL:NAMES", ";", Contender::parse, Contender::text, Contender::withModel),
          List.of(),
          "Also fits this model, by its id or path, with these parameters free, as in wilson2003:g,h=0.2:0.8,m=15 (m is fixed). Without names, those that suit the data are free.");
  public static final Key<Grid> GRID =
      new Key<>(
          "fit.grid",
          "Grid",
          new Axes(),
          Grid.NONE,
          "An axis of the grid, as FROM:TO:COUNT or A,B,C. It makes that the method.");

  public static final Section SECTION =
      Section.of(
              Stream.<Key<?>>concat(
                      TARGETS.stream(),
                      Stream.of(
                          DATA,
                          MATCH,
                          BY,
                          PER,
                          CONTRAST_BY,
                          FREE,
                          BOUNDS,
                          METHOD,
                          LOSS,
                          STARTS,
                          RESAMPLES,
                          COMPARE,
                          GRID))
                  .toList())
          .reviewedBy(FitKeys::review);

  /** The two remedies that messages give most often. */
  public static final KeyRef BY_LIKELIHOOD = LOSS.ref().value(Loss.LIKELIHOOD.id());

  public static final KeyRef BY_ERRORS = LOSS.ref().value(Loss.ABSOLUTE.id());

  private static final int MOST_CONTENDERS = 6;
  private static final String NO_CONTRAST = "none";

  private FitKeys() {}

  /** An experiment's fit, or the one that it would have. */
  public static Fit of(Experiment experiment) {
    return new Fit(
        TARGETS.stream().flatMap(key -> experiment.get(key).stream()).toList(),
        experiment.get(DATA),
        experiment.get(MATCH),
        experiment.get(BY),
        experiment.get(PER),
        experiment.get(CONTRAST_BY).equals(NO_CONTRAST) ? "" : experiment.get(CONTRAST_BY),
        experiment.get(FREE),
        experiment.get(BOUNDS),
        experiment.get(METHOD),
        experiment.get(GRID),
        experiment.get(LOSS),
        experiment.get(STARTS),
        experiment.get(RESAMPLES),
        experiment.get(COMPARE));
  }

  private static Experiment review(Experiment experiment, Section.Findings findings) {
    Grid grid = experiment.get(GRID);
    grid.axes()
        .forEach(
            axis ->
                findings.check(
                    GRID.path() + "." + axis.name(),
                    () -> grid.requireFree(axis, experiment.model())));
    int contenders = experiment.get(COMPARE).size();
    if (contenders > MOST_CONTENDERS) {
      findings.add(
          Problem.Severity.ERROR,
          COMPARE.path(),
          "There are " + contenders + " other models, and a fit may have " + MOST_CONTENDERS + ".",
          "Compare fewer at a time.");
    }
    if (!experiment.has(DataKeys.SECTION)
        && TARGETS.stream().allMatch(key -> experiment.get(key).isEmpty())) {
      findings.warn(
          GRID.section(),
          "The fit has nothing to fit to, so a run leaves it out.",
          "Type some statistics, or import data.");
    }
    return grid.isEmpty() || experiment.values().has(METHOD)
        ? experiment
        : experiment.with(METHOD, Method.GRID);
  }

  private static Key<List<Target>> targets(Statistic statistic, String label, String help) {
    return new Key<>(
        "fit.target" + (statistic == Statistic.MEAN ? "" : "_" + statistic.id()),
        label,
        new TargetsType(statistic),
        List.of(),
        help);
  }

  private static final class Splits implements ValueType<Split> {
    @Override
    public String placeholder() {
      return "FACTOR=NAMES";
    }

    @Override
    public Split read(String text, Context context) {
      return Split.parse(text, context.setup());
    }

    @Override
    public String text(Split split) {
      return split.text();
    }
  }

  private static final class Bounds extends TableType<Map<String, Range>> {
    Bounds() {
      super("NAME=LOW:HIGH", "m=0.1:4", Map.of());
    }

    @Override
    public Map<String, Range> read(
        String option, List<String> typed, Map<String, Range> filed, Context context) {
      return super.read(option, List.of(String.join(",", typed).split(",")), filed, context);
    }

    @Override
    public Map<String, Range> read(Node node, Context context) {
      return node.isTable() ? super.read(node, context) : read(node.typed(","), context);
    }

    @Override
    protected Map<String, Range> with(
        Map<String, Range> table, String name, String text, Context context) {
      return plus(
          table, name, FreeParameter.bounds(FreeParameter.notTheRate(context.setup(), name), text));
    }

    @Override
    protected Map<String, Range> with(Map<String, Range> table, Node entry, Context context) {
      return with(table, entry.name(), entry.typed(":"), context);
    }

    @Override
    public Map<String, String> entries(Map<String, Range> table) {
      Map<String, String> entries = new LinkedHashMap<>();
      table.forEach(
          (id, range) ->
              entries.put(
                  id, TomlText.list(Stream.of(range.min(), range.max()).map(TomlText::number))));
      return entries;
    }
  }

  private static final class Axes extends GridType {
    @Override
    protected Grid plus(Grid grid, Axis axis, Context context) {
      if (context
          .setup()
          .parameter(axis.name())
          .id()
          .equals(context.setup().model().roles().rate())) {
        throw new BadInputException(
            "",
            axis.name() + " cannot be fitted, so the grid cannot vary it.",
            "Remove it: the targets or the data give the rates.");
      }
      return Fit.requireFewCells(super.plus(grid, axis, context));
    }
  }
}
