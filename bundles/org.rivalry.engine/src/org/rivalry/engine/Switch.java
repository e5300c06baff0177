package org.rivalry.engine;

import java.util.Locale;

/** A change of what is seen, with the target's drive at that moment. */
public record Switch(double timeMs, Kind kind, double stimulus) {
  /** Which way the percept changes. */
  public enum Kind {
    /** The target vanishes. */
    SUPPRESSION,
    /** The target returns. */
    BREAKTHROUGH;

    /** Its name in files. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
