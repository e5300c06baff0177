package org.rivalry.experiment;

import java.util.Locale;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.engine.Range;
import org.rivalry.experiment.internal.TomlText;

/**
 * The numbers of a {@link Plan}. The file's keys, the options and the form are built from these.
 */
public enum PlanSetting {
  /** At each rate, in each condition. */
  TRIALS("trials", "", 4, new Range(1, 1000)),
  /** The paper's rules leave out the first four, and a depth takes two more. */
  REPORTS("reports_per_trial", "", 18, new Range(6, 200)),
  /** The rest that comes with each trial. */
  PAUSE("pause", "s", 10, new Range(0, 3600)),
  /**
   * The SD of depth between participants, as a share of its mean. Alais et al. (2024) found 0.45,
   * 0.37 and 0.37 at their three rates.
   */
  SPREAD("spread", "", 0.4, new Range(0, 2)),
  /** The SD of a participant's own effect, beyond the part that grows with their depth. */
  EFFECT_SPREAD("effect_spread", "dB", 2, new Range(0, 100)),
  /** The level of the two-sided test. */
  ALPHA("alpha", "", 0.05, new Range(1e-4, 0.25)),
  /** The power that is wanted. */
  POWER("power", "", 0.8, new Range(0.5, 0.999)),
  /** A number, in each condition, whose power is of interest. */
  PARTICIPANTS("participants", "", 20, new Range(2, 1000));

  private final String key;
  private final String unit;
  private final double defaultValue;
  private final Range allowed;

  PlanSetting(String key, String unit, double defaultValue, Range allowed) {
    this.key = key;
    this.unit = unit;
    this.defaultValue = defaultValue;
    this.allowed = allowed;
  }

  /** Its name under {@code [plan]}. */
  public String key() {
    return key;
  }

  public String title() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Empty if it has none. */
  public String unit() {
    return unit;
  }

  public double defaultValue() {
    return defaultValue;
  }

  /** Reads a value as it is typed. A time must have its unit, as everywhere. */
  public double read(String text) {
    double value =
        this == PAUSE ? Quantities.milliseconds(text) / 1000 : Quantities.number(text, unit);
    check(value);
    return value;
  }

  String toml(double value) {
    return this == PAUSE ? TomlText.string(Numbers.forFile(value) + unit) : TomlText.number(value);
  }

  public boolean allows(double value) {
    return allowed.contains(value) && (!isWhole() || value == Math.rint(value));
  }

  private boolean isWhole() {
    return this == TRIALS || this == REPORTS || this == PARTICIPANTS;
  }

  void check(double value) {
    if (!allows(value)) {
      throw new BadInputException(
          "",
          (key
                      + " cannot be "
                      + (Double.isFinite(value) ? Numbers.forFile(value) : value)
                      + " "
                      + unit)
                  .strip()
              + ".",
          ("Give a "
                      + (isWhole() ? "whole " : "")
                      + "number from "
                      + Numbers.forFile(allowed.min())
                      + " to "
                      + Numbers.forFile(allowed.max())
                      + " "
                      + unit)
                  .strip()
              + ".");
    }
  }
}
