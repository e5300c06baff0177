package org.rivalry.data.source;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Spelling;

/** What a column of a table, or a variable of a MAT file, holds. */
public enum Role {
  /** One column, or several that together tell people apart. */
  PARTICIPANT,
  /** One column, or several that together tell trials apart. */
  TRIAL,
  CONDITION,
  /** A percept or a key; several columns are sampled buttons. */
  STATE,
  /** When a period begins, a report is made or a sample is taken. */
  TIME,
  /** A period's length, or a breakthrough time; several columns hold those of one percept each. */
  DURATION,
  /** When a period ends or a key is released. */
  END,
  /** Whether a key goes down or up. */
  ACTION,
  /** The target's contrast at a report. */
  CONTRAST,
  /** The contrast's rate of change in dB/s. */
  RATE,
  /** Whether the trial's end cut the period short. */
  CUT,
  /** How long the trial lasts, so that a period which reaches it is cut. */
  LENGTH,
  /** Whether the trial's answer was right. It is never guessed. */
  CORRECT,
  /** The number of a period within its trial, so that a trial begins where it starts again. */
  INDEX;

  /** Its name in options and files. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Throws {@link BadInputException} if no role has this name. */
  public static Role of(String id) {
    List<String> ids = Stream.of(values()).map(Role::id).toList();
    int index = ids.indexOf(id.strip().toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new BadInputException("", "There is no role '" + id + "'.", Spelling.suggest(id, ids));
    }
    return values()[index];
  }
}
