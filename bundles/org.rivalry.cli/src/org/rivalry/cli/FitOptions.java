package org.rivalry.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.common.BadInputException;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Axis;
import org.rivalry.experiment.Fit;
import org.rivalry.experiment.FitKey;
import org.rivalry.experiment.Grid;
import picocli.CommandLine.Option;

/** The options that say what to fit and how. Each wins over the file's {@code [fit]}. */
final class FitOptions {
  @Option(
      names = "--target",
      paramLabel = "RATE=S,...",
      description =
          "Mean durations at rates in dB/s, as in%n2.1=4.61,4.2=3.45; one value alone for plain rivalry. Standard errors give intervals:%n2.1=4.61+-0.5.")
  private List<String> means = new ArrayList<>();

  @Option(names = "--target-median", paramLabel = "RATE=S,...", description = "Median durations.")
  private List<String> medians = new ArrayList<>();

  @Option(
      names = "--target-dominance",
      paramLabel = "RATE=S,...",
      description = "Mean dominance durations.")
  private List<String> dominances = new ArrayList<>();

  @Option(
      names = "--target-suppression",
      paramLabel = "RATE=S,...",
      description = "Mean suppression durations.")
  private List<String> suppressions = new ArrayList<>();

  @Option(names = "--target-depth", paramLabel = "RATE=DB,...", description = "Depths.")
  private List<String> depths = new ArrayList<>();

  @Option(
      names = "--target-cv",
      paramLabel = "RATE=CV,...",
      description = "Coefficients of variation, which need noise.")
  private List<String> cvs = new ArrayList<>();

  @Option(
      names = "--match",
      paramLabel = "LIST",
      description =
          "What to take from data: mean, median, dominance, suppression, depth, cv. The default is mean and, with noise, cv.")
  private List<String> match = new ArrayList<>();

  @Option(
      names = "--contrast-by",
      paramLabel = "COLUMN",
      description = "In plain rivalry, the column with both images' contrast, from 0 to 1.")
  private List<String> contrastBy = new ArrayList<>();

  @Option(
      names = "--free",
      paramLabel = "NAMES",
      description = "The parameters to fit. The default is g_m,m.")
  private List<String> free = new ArrayList<>();

  @Option(
      names = "--bounds",
      paramLabel = "NAME=LOW:HIGH",
      description =
          "Where a free parameter may lie. The default is the span of its slider. Repeatable.")
  private List<String> bounds = new ArrayList<>();

  @Option(
      names = "--loss",
      paramLabel = "KIND",
      description = "absolute (the default) or squared errors, in seconds, are summed.")
  private @Nullable String loss;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "search (the default), or grid as in the paper.")
  private @Nullable String method;

  @Option(
      names = "--grid",
      paramLabel = "NAME=VALUES",
      description = "An axis of the grid, as FROM:TO:COUNT or A,B,C. Repeatable.")
  private List<String> grid = new ArrayList<>();

  @Option(
      names = "--starts",
      paramLabel = "N",
      description = "Starts of the search. The default is 5.")
  private @Nullable String starts;

  @Option(
      names = "--resamples",
      paramLabel = "N",
      description = "For the intervals. The default is 200; 0 gives none.")
  private @Nullable String resamples;

  @Option(
      names = "--compare",
      paramLabel = "MODEL:NAMES",
      description =
          "Also fits this model with these parameters free, as in wilson2003:g,h=0.2:0.8,m=15 (m is held). Repeatable.")
  private List<String> compare = new ArrayList<>();

  boolean hasTargets() {
    return Stream.of(FitKey.values())
        .anyMatch(key -> key.statistic().isPresent() && !typed(key).isEmpty());
  }

  /**
   * @param by the factors whose levels are fitted apart
   * @param newTargets whether data or targets on the command line replace all those of the file
   */
  Fit applyTo(Fit filed, List<String> by, boolean newTargets, Setup setup, Catalogue catalogue) {
    Fit fit = gridded(filed, setup, catalogue);
    for (FitKey key : FitKey.values()) {
      List<String> typed = key == FitKey.BY ? by : typed(key);
      if (!typed.isEmpty() || newTargets && (key.statistic().isPresent() || key == FitKey.DATA)) {
        Fit before = fit;
        OptionValue given =
            new OptionValue(
                "--" + key.key().replace('_', '-'), String.join(key.separator().strip(), typed));
        fit = given.read(text -> key.read(checked(text, typed), before, setup, catalogue));
      }
    }
    Map<String, Range> kept = new LinkedHashMap<>(filed.bounds());
    kept.putAll(fit.bounds());
    return fit.withBounds(kept);
  }

  private static String checked(String text, List<String> typed) {
    if (!typed.isEmpty() && text.matches("[\\s,;]*")) {
      throw new BadInputException("", "This is empty.", "Give a value, or leave the option out.");
    }
    return text;
  }

  private Fit gridded(Fit filed, Setup setup, Catalogue catalogue) {
    if (grid.isEmpty()) {
      return filed;
    }
    List<Axis> axes = new ArrayList<>();
    for (String axis : grid) {
      axes.add(
          new OptionValue("--grid", axis)
              .readPair(
                  "g_m=1:3:21",
                  (name, values) ->
                      Axis.parse(setup.parameter(name).id(), values, setup, catalogue)));
    }
    return FitKey.METHOD.read(
        Fit.Method.GRID.id(), filed.withGrid(new Grid(axes)), setup, catalogue);
  }

  private List<String> typed(FitKey key) {
    return switch (key) {
      case TARGET -> means;
      case TARGET_MEDIAN -> medians;
      case TARGET_DOMINANCE -> dominances;
      case TARGET_SUPPRESSION -> suppressions;
      case TARGET_DEPTH -> depths;
      case TARGET_CV -> cvs;
      case MATCH -> match;
      case CONTRAST_BY -> contrastBy;
      case FREE -> free;
      case BOUNDS -> bounds;
      case COMPARE -> compare;
      case METHOD -> listed(method);
      case LOSS -> listed(loss);
      case STARTS -> listed(starts);
      case RESAMPLES -> listed(resamples);
      case DATA, BY -> List.of();
    };
  }

  private static List<String> listed(@Nullable String text) {
    return text == null ? List.of() : List.of(text);
  }
}
