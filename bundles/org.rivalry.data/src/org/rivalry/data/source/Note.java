package org.rivalry.data.source;

import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Something that the user should know about an import or an analysis.
 *
 * @param message its words, in which each front end spells the settings its own way
 */
public record Note(Kind kind, CharSequence message) {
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

  public Note(Kind kind, String text) {
    this(kind, (CharSequence) text);
  }

  /** Its words, with settings spelt as on the command line. */
  public String text() {
    return message.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Note note && kind == note.kind && text().equals(note.text());
  }

  @Override
  public int hashCode() {
    return text().hashCode();
  }
}
