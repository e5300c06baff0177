package org.rivalry.charts.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Figure;
import org.rivalry.common.BadInputException;

/** The edits of one experiment's figures, by the figures' names. */
public record FigureEdits(Map<String, FigureEdit> byName) {
  public static final FigureEdits NONE = new FigureEdits(Map.of());

  /** Of the file that keeps them. It rises only if a key changes its meaning. */
  static final int FORMAT = 1;

  public FigureEdits {
    Map<String, FigureEdit> kept = new LinkedHashMap<>();
    byName.forEach((name, edit) -> kept.put(keyOf(name), edit));
    kept.values().removeIf(FigureEdit.NONE::equals);
    byName = Collections.unmodifiableMap(kept);
  }

  /**
   * What edits call a figure. A run puts "data-" before names that a page or a command does not.
   */
  public static String keyOf(String name) {
    return name.replaceFirst("^data-(?=.)", "");
  }

  public FigureEdit of(String name) {
    return byName.getOrDefault(keyOf(name), FigureEdit.NONE);
  }

  public FigureEdits with(String name, FigureEdit edit) {
    Map<String, FigureEdit> changed = new LinkedHashMap<>(byName);
    changed.put(keyOf(name), edit);
    return new FigureEdits(changed);
  }

  /** With the figures whose edits differ between two other states, as they are in the second. */
  public FigureEdits withChanges(FigureEdits before, FigureEdits after) {
    Map<String, FigureEdit> changed = new LinkedHashMap<>(byName);
    Stream.concat(before.byName.keySet().stream(), after.byName.keySet().stream())
        .filter(name -> !before.of(name).equals(after.of(name)))
        .forEach(name -> changed.put(name, after.of(name)));
    return new FigureEdits(changed);
  }

  public Figure applyTo(Figure figure) {
    return of(figure.name()).applyTo(figure);
  }

  /** The names of the figures that are made of others. */
  public List<String> composed() {
    return byName.keySet().stream().filter(name -> !of(name).charts().isEmpty()).toList();
  }

  /**
   * A figure that is made of others, with their edits and before its own.
   *
   * @param drawn the figures that there are, without edits
   * @throws BadInputException if one of its charts is missing, since the letters would then shift
   */
  public Figure compose(String name, List<Figure> drawn) {
    List<Figure> single = drawn.stream().filter(figure -> figure.parts().isEmpty()).toList();
    if (single.stream().anyMatch(figure -> keyOf(figure.name()).equalsIgnoreCase(keyOf(name)))) {
      throw new BadInputException(
          "", "A chart is called " + name + " already.", "Give the lettered figure another name.");
    }
    List<Figure> charts = new ArrayList<>();
    for (String chart : of(name).charts()) {
      Figure found =
          single.stream()
              .filter(figure -> keyOf(figure.name()).equals(keyOf(chart)))
              .findFirst()
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "",
                          name + " needs the chart " + chart + ", which has not been drawn.",
                          "There are: "
                              + single.stream().map(Figure::name).collect(Collectors.joining(", "))
                              + "."));
      // The size that it has alone would arrange its panels for another width.
      LayoutEdit own = of(chart).layout();
      charts.add(
          of(chart)
              .with(
                  new LayoutEdit(Optional.empty(), Optional.empty(), own.columns(), own.letters()))
              .applyTo(found));
    }
    return Composition.of(name, of(name), charts);
  }
}
