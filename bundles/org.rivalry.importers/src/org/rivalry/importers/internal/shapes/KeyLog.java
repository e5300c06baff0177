package org.rivalry.importers.internal.shapes;

import java.util.List;
import org.rivalry.data.States;
import org.rivalry.importers.internal.periods.Shape;

/** A row for each press and release, or a column for each button. */
final class KeyLog implements Layout<PerceptTable> {
  @Override
  public List<Reading> propose(PerceptTable table) {
    if (!table.isKeyed()) {
      return List.of();
    }
    Holds holds =
        table.holds(
            row -> table.hasButtons() && !States.isClear(table.coded().codes().at(row).state()));
    return List.of(holds.asTaps(), holds.asHeld(table.hasButtons() ? Shape.SAMPLES : Shape.KEYS));
  }
}
