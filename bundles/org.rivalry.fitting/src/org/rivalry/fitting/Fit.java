package org.rivalry.fitting;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Message;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.engine.models.MinimalModel;
import org.rivalry.experiment.Axis;
import org.rivalry.experiment.Grid;

/**
 * What to fit, to what, and how. {@link FitKeys} reads one from an experiment.
 *
 * @param targets those that were typed; if there are none, the experiment's data are fitted
 * @param data the name of the {@code [[data]]} entry; empty for the first
 * @param match what to take from the data; if empty, the mean and, with noise, the CV
 * @param by besides the group, each level of these factors is fitted by itself
 * @param per the parameters that get a value for each level of a factor
 * @param contrastBy the factor that holds both images' contrast in plain rivalry, if any
 * @param grid the values to try, for those free parameters that have their own
 */
public record Fit(
    List<Target> targets,
    String data,
    List<Statistic> match,
    List<String> by,
    Split per,
    String contrastBy,
    List<String> free,
    Map<String, Range> bounds,
    Method method,
    Grid grid,
    Loss loss,
    int starts,
    int resamples,
    List<Contender> compare) {
  /** Every cell's cycles are held in memory. */
  private static final int MAX_CELLS = 250_000;

  private static final Grid PAPER_GRID =
      new Grid(List.of(new Axis.Spaced("g_m", 1, 3, 21), new Axis.Spaced("m", 0.1, 1, 10)));
  private static final int GRID_VALUES = 21;

  /** How the best values are looked for. */
  public enum Method {
    SEARCH,
    GRID;

    /** Its name in files and commands. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** What is summed over the targets, or else the likelihood of the reports. */
  public enum Loss {
    ABSOLUTE("Least absolute error"),
    SQUARED("Least squares"),
    LIKELIHOOD("Maximum likelihood");

    private final String title;

    Loss(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }

    /** Its name in files and commands. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Of a summed error. */
    public String unit() {
      return this == ABSOLUTE ? "s" : "s²";
    }

    /** As the head of a column or an axis. */
    public String label() {
      return "Loss (" + unit() + ")";
    }

    public double of(double errorS) {
      return this == ABSOLUTE ? Math.abs(errorS) : errorS * errorS;
    }
  }

  public boolean isLikelihood() {
    return loss == Loss.LIKELIHOOD;
  }

  /**
   * The parameters that are named as free; or else those with a grid; or else the paper's two,
   * unless the setup ties them or others have bounds; or else those with bounds; or else, for data,
   * the one that sets the pace. A likelihood has a set of its own, of which the data may fix fewer,
   * and frees those that may differ between levels too.
   */
  public List<String> freeIn(Setup setup) {
    if (isLikelihood()) {
      return freeBeside(free.isEmpty() ? DefaultFree.of(setup, this).ids() : free);
    }

    List<String> ownable = setup.adjustableParameters().stream().map(Parameter::id).toList();
    boolean papers =
        ownable.containsAll(names(PAPER_GRID)) && names(PAPER_GRID).containsAll(bounds.keySet());
    return Stream.of(free, names(grid), papers ? names(PAPER_GRID) : List.copyOf(bounds.keySet()))
        .filter(each -> !each.isEmpty())
        .findFirst()
        .orElseGet(
            () -> DefaultFree.pace(setup).filter(any -> targets.isEmpty()).stream().toList());
  }

  /** Some parameters, and those that other settings of a likelihood make free. */
  public List<String> freeBeside(List<String> chosen) {
    return Stream.of(chosen, free.isEmpty() ? bounds.keySet() : List.<String>of(), per.parameters())
        .flatMap(Collection::stream)
        .distinct()
        .toList();
  }

  /** The adjustable parameters but the rate, which belongs to the stimulus. */
  public static Stream<Parameter> freeable(Setup setup) {
    String rate = setup.model().roles().rate();
    return setup.adjustableParameters().stream().filter(each -> !each.id().equals(rate));
  }

  /** Throws {@link BadInputException} if nothing is free, or something cannot be. */
  public List<FreeParameter> unknowns(Setup setup) {
    if (freeIn(setup).isEmpty()) {
      throw new BadInputException(
          "",
          "No parameter is free.",
          Message.format(
              "Name one or more of %s with %s.",
              freeable(setup).map(Parameter::id).collect(Collectors.joining(", ")),
              FitKeys.FREE.ref()));
    }
    return freeIn(setup).stream()
        .map(id -> FreeParameter.of(setup, id, boundsOf(id, setup)))
        .toList();
  }

  /** The span of a parameter's axis in a grid search; otherwise its given or its usual bounds. */
  public Range boundsOf(String id, Setup setup) {
    return ownAxis(id, setup)
        .filter(axis -> method == Method.GRID)
        .map(Axis.Numeric::span)
        .orElse(bounds.getOrDefault(id, FreeParameter.usualBounds(setup, id)));
  }

  /** An axis for each free parameter: its own, the paper's, or 21 values between its bounds. */
  public Grid gridIn(Setup setup) {
    List<Axis> axes = new ArrayList<>();
    for (FreeParameter each : unknowns(setup)) {
      axes.add(
          ownAxis(each.id(), setup)
              .orElseGet(
                  () ->
                      new Axis.Spaced(
                          each.id(), each.bounds().min(), each.bounds().max(), GRID_VALUES)));
    }
    return requireFewCells(new Grid(axes));
  }

  private Optional<Axis.Numeric> ownAxis(String id, Setup setup) {
    boolean papers = setup.model().id().equals(MinimalModel.ID) && !bounds.containsKey(id);
    return grid.axis(id)
        .or(() -> papers ? PAPER_GRID.axis(id) : Optional.empty())
        .map(Axis.Numeric.class::cast);
  }

  private static List<String> names(Grid axes) {
    return axes.axes().stream().map(Axis::name).toList();
  }

  static Grid requireFewCells(Grid axes) {
    if (axes.cells() > MAX_CELLS) {
      throw new BadInputException(
          "",
          "The grid has " + axes.cells() + " cells, and a fit may have " + MAX_CELLS + ".",
          "Take fewer values, or use the method 'search'.");
    }
    return axes;
  }
}
