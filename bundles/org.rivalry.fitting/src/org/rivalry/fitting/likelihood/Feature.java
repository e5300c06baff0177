package org.rivalry.fitting.likelihood;

import java.util.Locale;
import org.rivalry.data.Period;
import org.rivalry.data.States;

/** One summary of some periods that the likelihood matches. */
public enum Feature {
  MEAN("mean", "Mean percept duration", Kind.EITHER),
  SD("sd", "SD of percept durations", Kind.EITHER),
  DOMINANCE("dominance", "Mean dominance", Kind.SEEN),
  DOMINANCE_SD("dominance_sd", "SD of dominance", Kind.SEEN),
  SUPPRESSION("suppression", "Mean suppression", Kind.UNSEEN),
  SUPPRESSION_SD("suppression_sd", "SD of suppression", Kind.UNSEEN),
  /** Halfway between the two thresholds. Their distance is only rate times duration. */
  LEVEL("threshold_level", "Threshold midpoint", Kind.EITHER);

  /** Which periods are meant. */
  public enum Kind {
    SEEN,
    UNSEEN,
    /** Two images that are not told apart. */
    EITHER;

    public boolean covers(Period period) {
      return this == EITHER || period.state().equals(States.SUPPRESSION) == (this == UNSEEN);
    }
  }

  private final String id;
  private final String label;
  private final Kind kind;

  Feature(String id, String label, Kind kind) {
    this.id = id;
    this.label = label;
    this.kind = kind;
  }

  /** Its name in files. */
  public String id() {
    return id;
  }

  public String label() {
    return label;
  }

  /** Its name within a sentence. */
  public String noun() {
    return "the " + (isSpread() ? label : label.toLowerCase(Locale.ROOT));
  }

  public Kind kind() {
    return kind;
  }

  public String unit() {
    return this == LEVEL ? "dB" : "s";
  }

  public boolean isSpread() {
    return this == SD || this == DOMINANCE_SD || this == SUPPRESSION_SD;
  }

  /** In its unit, from the scale on which it is nearly normal: the logarithm, for a time. */
  public double inUnit(double matched) {
    return this == LEVEL ? matched : StrictMath.exp(matched);
  }
}
