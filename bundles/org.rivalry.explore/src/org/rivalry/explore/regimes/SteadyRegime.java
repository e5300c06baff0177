package org.rivalry.explore.regimes;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.rivalry.charts.figure.Ink;
import org.rivalry.engine.Setup;
import org.rivalry.engine.equilibria.Branch;
import org.rivalry.explore.axes.ModelAxes;

/** A model's regime at a steady contrast, by its stable equilibria. */
public enum SteadyRegime {
  NONE("no stable equilibrium", "Activity keeps changing, as in rivalry.", Ink.REGIME_I),
  MASK("mask dominant", "The mask can stay visible indefinitely.", Ink.REGIME_II),
  EITHER(
      "bistable",
      "Either image can stay visible indefinitely: the winner takes all.",
      Ink.REGIME_III),
  TARGET("target dominant", "The target can stay visible indefinitely.", Ink.REGIME_IV),
  FUSED("fusion", "Both populations can settle at the same activity.", Ink.FAINT);

  /** A lead below this share of the state is none: at a fork, rounding grows to nearly this. */
  private static final double ZERO_LEAD = 1e-5;

  private final String title;
  private final String meaning;
  private final Ink ink;

  SteadyRegime(String title, String meaning, Ink ink) {
    this.title = title;
    this.meaning = meaning;
    this.ink = ink;
  }

  static SteadyRegime among(List<Branch.Point> equilibria) {
    List<Integer> signs =
        equilibria.stream().filter(Branch.Point::isStable).map(SteadyRegime::sign).toList();
    if (signs.contains(1)) {
      return signs.contains(-1) ? EITHER : TARGET;
    }
    if (signs.contains(-1)) {
      return MASK;
    }
    return signs.isEmpty() ? NONE : FUSED;
  }

  static int sign(Branch.Point point) {
    double size = Arrays.stream(point.state()).map(Math::abs).max().orElse(0);
    return Math.abs(point.lead()) <= ZERO_LEAD * size + 1e-12 ? 0 : (int) Math.signum(point.lead());
  }

  /** Its name in files. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String title(Setup setup) {
    return ModelAxes.worded(setup, title);
  }

  /** A sentence for people. */
  public String meaning(Setup setup) {
    return ModelAxes.worded(setup, meaning);
  }

  /** That of the minimal model's regime in which the same images can stay visible. */
  public Ink ink() {
    return ink;
  }
}
