package org.rivalry.charts.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.figure.Panel;

/** Changes to a panel. */
public record PanelEdit(boolean shown, Optional<String> title, AxisEdit x, AxisEdit y) {
  public static final PanelEdit NONE =
      new PanelEdit(true, Optional.empty(), AxisEdit.NONE, AxisEdit.NONE);

  /**
   * What edits call each panel: its title, or else its y axis. Unlike its position, that still
   * means the same panel when a run has more of them.
   */
  public static List<String> namesIn(Figure figure) {
    Map<String, Integer> seen = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (Panel panel : figure.panels()) {
      String name =
          Stream.of(panel.title(), panel.y().label(), panel.x().label())
              .filter(text -> !text.isBlank())
              .findFirst()
              .map(Markup::plain)
              .orElse("Panel")
              .replace('\n', ' ');
      int count = seen.merge(name, 1, Integer::sum);
      names.add(count == 1 ? name : name + " #" + count);
    }
    return names;
  }

  public boolean isEmpty() {
    return shown && title.isEmpty() && x.isEmpty() && y.isEmpty();
  }

  public PanelEdit withX(AxisEdit newX) {
    return new PanelEdit(shown, title, newX, y);
  }

  public PanelEdit showing(boolean inSight) {
    return new PanelEdit(inSight, title, x, y);
  }
}
