package org.rivalry.charts.style;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Marker;
import org.rivalry.common.text.NaturalOrder;

/**
 * The order, colour and marker of each level of a factor, in every figure.
 *
 * @param levels all that the factor is known to have, so that a figure of only some of them gives
 *     those the same look
 */
public record LevelStyles(List<String> levels) {
  /** Controls first, and otherwise as people sort labels. */
  public static final Comparator<String> ORDER =
      Comparator.<String, Boolean>comparing(level -> !isControl(level))
          .thenComparing(NaturalOrder::compare);

  /** How many levels can be told apart by colour. */
  public static final int MOST = 7;

  /** A fit measures differences from a level of such a name, so another name would turn signs. */
  public static final Set<String> REFERENCES =
      Set.of(
          "control",
          "placebo",
          "baseline",
          "sham",
          "saline",
          "vehicle",
          "neutral",
          "pre",
          "before");

  private static final Set<String> OTHER_CONTROLS = Set.of("controls", "ctrl", "healthy", "none");

  /** Okabe and Ito's order, in which the target's blue and the mask's vermilion come late. */
  private static final List<Ink> INKS =
      List.of(
          Ink.SERIES_5,
          Ink.SERIES_6,
          Ink.SERIES_3,
          Ink.SERIES_1,
          Ink.SERIES_2,
          Ink.SERIES_4,
          Ink.SERIES_7);

  private static final List<Marker> MARKERS =
      List.of(
          Marker.SQUARE,
          Marker.DIAMOND,
          Marker.TRIANGLE_UP,
          Marker.TRIANGLE_DOWN,
          Marker.CROSS,
          Marker.CIRCLE);

  public LevelStyles {
    levels = levels.stream().distinct().sorted(ORDER).toList();
  }

  /** Levels that are left out keep their places, unless those shown would then share a colour. */
  public static LevelStyles of(List<String> shown, Collection<String> leftOut) {
    LevelStyles all = new LevelStyles(Stream.concat(shown.stream(), leftOut.stream()).toList());
    return shown.stream().map(all::ink).distinct().count() == shown.size()
        ? all
        : new LevelStyles(shown);
  }

  /** Whether the levels are amounts, such as rates, rather than kinds. */
  public boolean areNumbers() {
    return levels.stream().allMatch(level -> level.matches("[-+.,e0-9]*[0-9]"));
  }

  /** A control is dark grey. Numbers begin at other colours, so a rate does not pass for a drug. */
  public Ink ink(String level) {
    return areNumbers()
        ? Ink.series(rank(level))
        : INKS.get(Math.floorMod(rank(level), INKS.size()));
  }

  /** A layer in a level's colour, with its marker. A control has circles. */
  public Layer styled(String level, Layer layer) {
    return new Layer(
        layer.marks(),
        layer.name(),
        ink(level),
        MARKERS.get(Math.floorMod(rank(level), MARKERS.size())),
        layer.traits());
  }

  /** The control is -1, the last of each list, so the others look the same without it. */
  private int rank(String level) {
    return levels.indexOf(level) - (!levels.isEmpty() && isControl(levels.get(0)) ? 1 : 0);
  }

  private static boolean isControl(String level) {
    return Stream.of(level.toLowerCase(Locale.ROOT).split("\\P{L}+"))
        .anyMatch(word -> REFERENCES.contains(word) || OTHER_CONTROLS.contains(word));
  }
}
