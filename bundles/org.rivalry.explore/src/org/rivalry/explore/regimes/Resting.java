package org.rivalry.explore.regimes;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.rivalry.charts.figure.Ink;
import org.rivalry.engine.equilibria.Branch;

/** Where a model can come to rest at a steady contrast: its regime, told by its stable points. */
public enum Resting {
  NONE(
      "no rest",
      "No equilibrium is stable, so activity keeps changing, as in rivalry.",
      Ink.REGIME_I),
  MASK("the mask holds", "The mask can stay seen for good.", Ink.REGIME_II),
  EITHER(
      "either holds", "Either image can stay seen for good: the winner takes all.", Ink.REGIME_III),
  TARGET("the target holds", "The target can stay seen for good.", Ink.REGIME_IV),
  FUSED("fusion", "Both populations can rest at the same activity.", Ink.FAINT);

  /** A lead below this share of the state is none: at a fork, rounding grows to nearly this. */
  private static final double LEVEL = 1e-5;

  private final String title;
  private final String meaning;
  private final Ink ink;

  Resting(String title, String meaning, Ink ink) {
    this.title = title;
    this.meaning = meaning;
    this.ink = ink;
  }

  static Resting among(List<Branch.Point> equilibria) {
    List<Integer> signs =
        equilibria.stream().filter(Branch.Point::isStable).map(Resting::sign).toList();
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
    return Math.abs(point.lead()) <= LEVEL * size + 1e-12 ? 0 : (int) Math.signum(point.lead());
  }

  /** Which population leads at an equilibrium, in words. */
  public static String ahead(Branch.Point point) {
    return List.of("the mask", "neither", "the target").get(sign(point) + 1) + " ahead";
  }

  /** Its name in files. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String title() {
    return title;
  }

  /** A sentence for people. */
  public String meaning() {
    return meaning;
  }

  /** That of the minimal model's regime in which the same images hold. */
  public Ink ink() {
    return ink;
  }
}
