package org.rivalry.explore.sweep;

import java.util.List;
import java.util.Optional;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Axis;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.GivenSetup;
import org.rivalry.experiment.Grid;
import org.rivalry.experiment.GridType;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.Section;
import org.rivalry.experiment.ValueTypes;

/** The settings of a sweep: {@code [sweep]} has an axis for each key. */
public final class SweepKeys {
  public static final Key<Grid> VARY =
      new Key<>(
          "sweep",
          "Vary",
          new Axes(),
          Grid.NONE,
          "A parameter with FROM:TO:COUNT or A,B,C, or paradigm=tcfs,tbr. The last varies fastest. It replaces the file's [sweep].");

  public static final Section SECTION = Section.of(List.of(VARY)).reviewedBy(SweepKeys::review);

  static final Key<Optional<Shard>> SHARD =
      new Key<>(
          "command.shard",
          "Shard",
          ValueTypes.optional("K/N", Shard::parse),
          Optional.empty(),
          "Computes only the Kth of N parts, for 'rivalry merge' to join.");

  private SweepKeys() {}

  /** The sweep without the axes that are set aside, because the paradigm fixes their parameters. */
  public static Grid inUse(Experiment experiment) {
    Grid grid = experiment.get(VARY);
    return new Grid(
        grid.axes().stream().filter(axis -> grid.isFree(axis, experiment.model())).toList());
  }

  private static Experiment review(Experiment experiment, Section.Findings findings) {
    Grid grid = experiment.get(VARY);
    for (Axis axis : grid.axes()) {
      String id = axis.name();
      String path = VARY.path() + "." + id;
      Optional<String> cause =
          grid.setups(experiment.model()).stream()
              .flatMap(each -> GivenSetup.overriding(each, id).stream())
              .findFirst();
      if (!grid.isFree(axis, experiment.model())) {
        findings.setAside(
            path, cause.orElseThrow() + ", so the sweep over " + id + " is set aside.");
      } else if (cause.isPresent()) {
        findings.warn(
            path,
            cause.get() + ", so its rows of the sweep do not change with " + id + ".",
            "Remove it or choose another paradigm.");
      }
    }
    return experiment;
  }

  private static final class Axes extends GridType {
    @Override
    public List<Setup> setups(Grid grid, GivenSetup own) {
      return grid.corners(own);
    }

    @Override
    public Grid fixing(Grid grid, String name) {
      return new Grid(grid.axes().stream().filter(axis -> !axis.name().equals(name)).toList());
    }
  }
}
