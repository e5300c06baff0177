package org.rivalry.importers.internal.periods;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Setting;

/** What one row of a table stands for. */
public enum Shape {
  PERIODS("a period with its duration"),
  REPORTS("a report, which holds until the next"),
  KEYS("a key's press or release"),
  SAMPLES("a sample of what is held"),
  TRIALS("a trial with its breakthrough time"),
  PRESENTATIONS("the answer at one presentation or probe");

  private final String row;

  Shape(String row) {
    this.row = row;
  }

  public static Optional<Shape> given(DataOptions options) {
    return Stream.of(values())
        .filter(shape -> shape.id().equals(options.text(Setting.SHAPE)))
        .findFirst();
  }

  public String meaning() {
    return "Each row is " + row + ".";
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
