package org.rivalry.data.source;

import java.util.Locale;

/** Something that the user should know about an import or an analysis. */
public record Note(Kind kind, String text) {
  /** How much it matters. */
  public enum Kind {
    /** A choice that no option made. */
    GUESS,
    /** Rows or a file that are not part of the data set, and why. */
    LEFT_OUT,
    /** A sign that the result may not be what was meant. */
    WARNING;

    /** Its name for people and in files. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }
}
