package org.rivalry.charts.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.figure.Panel;

/** Carries stored edits over to the labels that a figure has now, where a release had others. */
final class FormerNames {
  /** What a label may have become, besides a change of letter case or a remark after a comma. */
  private static final Map<String, List<String>> SUCCESSORS =
      Map.ofEntries(
          Map.entry("Rate (dB/s)", List.of("Contrast rate (dB/s)")),
          Map.entry("Alternations (1/min)", List.of("Alternation rate (1/min)")),
          Map.entry("Share of periods", List.of("Cumulative proportion")),
          Map.entry("Share of time", List.of("Predominance")),
          Map.entry("Share still suppressed", List.of("Proportion still suppressed")),
          Map.entry("Share still seen", List.of("Proportion still seen")),
          Map.entry(
              "Mean duration (s)",
              List.of("Mean suppression (s)", "Mean dominance (s)", "Mean percept duration (s)")),
          Map.entry("SD of the durations (s)", List.of("SD of percept durations (s)")),
          Map.entry("Dominance (s)", List.of("Duration (s)")),
          Map.entry("Suppression (s)", List.of("Duration (s)")),
          Map.entry("Duration / own mean", List.of("Normalised duration")),
          Map.entry(
              "Mean without time-outs (s)",
              List.of("Mean suppression (s)", "Mean dominance (s)", "Mean duration (s)")),
          Map.entry("Level of the thresholds (dB)", List.of("Threshold midpoint (dB)")),
          Map.entry("Observed", List.of("Data")),
          Map.entry("Model − observed (s)", List.of("Model − data (s)")),
          Map.entry("Significant studies (%)", List.of("Power (%)")),
          Map.entry("With no effect", List.of("False-positive rate")),
          Map.entry("Mask", List.of("First image")),
          Map.entry("Target", List.of("Second image")));

  /** A parameter's symbol and unit, which now follow its name. */
  private static final Pattern SYMBOL = Pattern.compile("(\\p{L}{1,2}|\\S+_\\S+)( \\(.*\\))?");

  private FormerNames() {}

  static FigureEdit renewed(FigureEdit edit, Figure figure) {
    List<String> names = PanelEdit.namesIn(figure);
    Map<String, PanelEdit> panels = rekeyed(edit.panels(), names);
    for (int i = 0; i < names.size(); i++) {
      Panel panel = figure.panels().get(i);
      panels.computeIfPresent(
          names.get(i),
          (name, own) ->
              new PanelEdit(
                  own.shown(),
                  own.title(),
                  renewed(own.x(), panel.x()),
                  renewed(own.y(), panel.y())));
    }
    return new FigureEdit(
        edit.title(),
        edit.caption(),
        edit.style(),
        edit.layout(),
        panels,
        rekeyed(edit.series(), Series.in(figure).stream().map(Series::name).toList()),
        edit.charts());
  }

  private static AxisEdit renewed(AxisEdit edit, Axis axis) {
    String label = Markup.plain(axis.label());
    return became(edit.of(), label)
        ? new AxisEdit(
            label, edit.label(), edit.secondLabel(), edit.from(), edit.to(), edit.names())
        : edit;
  }

  /** An edit under a name that the figure lacks goes to its successors that have none. */
  private static <T> Map<String, T> rekeyed(Map<String, T> edits, List<String> names) {
    Map<String, T> rekeyed = new HashMap<>(edits);
    for (String name : names) {
      Optional<Map.Entry<String, T>> former =
          edits.entrySet().stream()
              .filter(each -> !names.contains(each.getKey()) && became(each.getKey(), name))
              .findFirst();
      former.ifPresent(
          each -> {
            rekeyed.remove(each.getKey());
            rekeyed.putIfAbsent(name, each.getValue());
          });
    }
    return rekeyed;
  }

  private static boolean became(String former, String label) {
    return !former.isEmpty()
        && (label.equalsIgnoreCase(former)
            || label.startsWith(former + ", ")
            || label.equals(former.replace("clear duration", "percept duration"))
            || SYMBOL.matcher(former).matches() && label.endsWith(" " + former)
            || SUCCESSORS.getOrDefault(former, List.of()).contains(label.split(", ")[0]));
  }
}
