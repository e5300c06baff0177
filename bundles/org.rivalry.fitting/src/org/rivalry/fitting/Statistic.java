package org.rivalry.fitting;

import java.util.Locale;
import org.rivalry.common.text.Term;

/** Something about the periods at one contrast rate that a fit can match. */
public enum Statistic {
  /** The average of the mean dominance and the mean suppression. */
  MEAN("Mean duration", "s"),
  /** The average of the two medians. */
  MEDIAN("Median duration", "s"),
  DOMINANCE("Mean dominance", "s"),
  SUPPRESSION("Mean suppression", "s"),
  DEPTH("Depth", "dB"),
  /** The average of the two coefficients of variation. */
  CV("CV of the durations", "");

  private final String label;
  private final String unit;

  Statistic(String label, String unit) {
    this.label = label;
    this.unit = unit;
  }

  /** Its name in files and commands. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String unit() {
    return unit;
  }

  /** Its name for people, with the unit. */
  public String label() {
    return unit.isEmpty() ? label : label + " (" + unit + ")";
  }

  /** Its cell in a table that gives the unit apart. */
  Term term() {
    return new Term(id(), label);
  }

  public boolean isDuration() {
    return unit.equals("s");
  }
}
