package org.rivalry.charts.render;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** One family of fonts in the sizes and weights that a figure uses. */
public final class Typeface {
  /** Families of the same widths, which stand in for each other from system to system. */
  private static final List<List<String>> ALIKE =
      List.of(
          Theme.FONT_FAMILIES,
          List.of("Times New Roman", "Liberation Serif", "Times"),
          List.of("Courier New", "Liberation Mono", "Courier"),
          List.of("Calibri", "Carlito"));

  static final Typeface USUAL =
      new Typeface(installed(Theme.FONT_FAMILIES).orElse(Font.SANS_SERIF));

  final Lettering label;
  final Lettering small;
  final Lettering bold;
  final Lettering letter;

  private Typeface(String family) {
    label = new Lettering(family, Font.PLAIN, Theme.LABEL_SIZE);
    small = new Lettering(family, Font.PLAIN, Theme.SMALL_SIZE);
    bold = new Lettering(family, Font.BOLD, Theme.LABEL_SIZE);
    letter = new Lettering(family, Font.BOLD, Theme.LETTER_SIZE);
  }

  static Typeface of(String family) {
    return family.isEmpty() ? USUAL : installed(namesFor(family)).map(Typeface::new).orElse(USUAL);
  }

  /** Whether this system has the family, or one of the same widths. */
  public static boolean isAvailable(String family) {
    return family.isEmpty() || installed(namesFor(family)).isPresent();
  }

  /** The families to choose from: those that journals name, and then the system's others. */
  public static List<String> families() {
    return Stream.concat(
            ALIKE.stream().map(names -> names.get(0)).filter(Typeface::isAvailable),
            Stream.of(
                    GraphicsEnvironment.getLocalGraphicsEnvironment()
                        .getAvailableFontFamilyNames(Locale.ROOT))
                .filter(name -> !name.startsWith(Font.DIALOG)))
        .distinct()
        .toList();
  }

  /** A family and those that can stand in for it. */
  static List<String> namesFor(String family) {
    return family.isEmpty()
        ? Theme.FONT_FAMILIES
        : Stream.concat(
                Stream.of(family),
                ALIKE.stream()
                    .filter(names -> names.stream().anyMatch(family::equalsIgnoreCase))
                    .flatMap(List::stream))
            .distinct()
            .toList();
  }

  private static Optional<String> installed(List<String> names) {
    return names.stream()
        .filter(name -> !new Font(name, Font.PLAIN, 1).getFamily(Locale.ROOT).equals(Font.DIALOG))
        .findFirst();
  }
}
