package org.rivalry.data.source;

import java.util.List;
import java.util.Locale;
import org.rivalry.common.text.KeyRef;

/** An option of an import or an analysis that takes one value. */
public enum Setting {
  SHAPE(SettingValues.oneOf("periods", "reports", "keys", "samples", "trials", "presentations")),
  TIME_UNIT(SettingValues.oneOf("s", "ms", "us", "frames")),
  /** Frames or samples a second. */
  FRAME_RATE(
      SettingValues.amount("the frames a second, such as 60 or 59.94", "", "hz").aboveZero()),
  /** In dB/s, for files that do not give it. */
  RATE(SettingValues.amount("a rate in dB/s, such as 4.2", "", "db/s")),
  CONTRAST_UNIT(SettingValues.oneOf("linear", "percent", "db")),
  SHEET(SettingValues.TEXT),
  ENCODING(SettingValues.ENCODING),
  DECIMAL(SettingValues.oneOf("point", "comma")),
  /** Whether the same report twice is one period or two. */
  REPEATS(SettingValues.oneOf("merge", "keep")),
  /**
   * A period that reaches it is cut; 0 says that none is, and auto finds it from the trials' ends.
   */
  TRIAL_LENGTH(SettingValues.time("a time such as 60s, or 0 for no limit", "").or("auto")),
  EXCLUSIONS(SettingValues.oneOf("paper", "none")),
  /** See {@link org.rivalry.data.Exclusions}, as for the next two. */
  CONTRAST_RANGE(SettingValues.amount("a range in dB, such as 33.98, or 0 for no rule", "", "db")),
  SKIP_FIRST(SettingValues.amount("a whole number, such as 2, or 0 for no rule", "").whole()),
  MIN_DURATION(SettingValues.time("a time such as 0.5s or 500ms, or 0 for no rule", "")),
  /** See {@link Margin}. */
  MARGIN(
      SettingValues.time("a margin above zero with its unit, such as 10% or 0.3s", "%")
          .aboveZero()),
  /** See {@link org.rivalry.data.ParticipantRules}, as for the next three. */
  OUTLIERS(
      SettingValues.amount(
          "a distance with its unit, such as 2.5sd or 3mad, or 0 for no rule", "sd", "mad")),
  OUTLIERS_PER(SettingValues.oneOf("participant", "condition")),
  MAX_MIXED(SettingValues.SHARE),
  MAX_TIMEOUTS(SettingValues.SHARE),
  /** The keys of the measures that a report leads with, parted by commas. */
  MEASURES(SettingValues.WORDS),
  /** The least share of right answers with which a participant stays. */
  MIN_ACCURACY(SettingValues.SHARE),
  /** Whether names that differ only by letter case are one. */
  LETTER_CASE(SettingValues.oneOf("ignore", "keep"));

  private final SettingValues values;

  Setting(SettingValues values) {
    this.values = values;
  }

  /** Its key in an experiment file. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its option on the command line. */
  public String flag() {
    return KeyRef.to("data." + key()).option();
  }

  /** The values that it can take; empty if they are not a short list. */
  public List<String> choices() {
    return values.choices();
  }

  /** Whether it changes how files are read, and not only how they are analysed. */
  public boolean affectsImport() {
    return compareTo(EXCLUSIONS) < 0 || this == LETTER_CASE;
  }

  /** The value in its standard spelling. Throws {@link BadInputException} if it is not one. */
  String checked(String text) {
    return values.checked(key().replace('_', ' '), text);
  }
}
