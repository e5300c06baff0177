package org.rivalry.fitting;

import java.util.List;
import org.rivalry.common.BadInputException;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.ListType;

/**
 * The free parameters that get a value for each level of a factor, as in {@code condition=a,g_m}.
 */
public record Split(String factor, List<String> parameters) {

  public static final Split NONE = new Split("", List.of());

  /** Throws {@link BadInputException} unless the text is empty or names a factor and parameters. */
  static Split parse(String text, Setup setup) {
    if (text.isBlank()) {
      return NONE;
    }
    String[] sides = text.split("=", -1);
    if (sides.length != 2 || sides[0].isBlank() || ListType.items(sides[1], ",").isEmpty()) {
      throw new BadInputException(
          "",
          "'" + text + "' does not name one factor and the parameters that it may change.",
          "Write FACTOR=NAMES, as in condition=a,g_m.");
    }
    return new Split(
        sides[0].strip(),
        ListType.items(sides[1], ",").stream()
            .map(id -> FreeParameter.notTheRate(setup, id).id())
            .toList());
  }

  public boolean isEmpty() {
    return parameters.isEmpty();
  }

  /** What {@link #parse} reads. */
  public String text() {
    return isEmpty() ? "" : factor + "=" + String.join(",", parameters);
  }
}
