package org.rivalry.analytic.minimal;

/** Which populations can escape suppression by adaptation alone, with no change of contrast. */
public enum Regime {
  I("i", "both escape", "Each image returns by itself as the other adapts: ordinary rivalry."),
  II(
      "ii",
      "only the mask escapes",
      "The mask takes over by itself; the target returns only if its contrast rises."),
  III("iii", "neither escapes", "Whichever image is seen stays seen until the contrast changes."),
  IV(
      "iv",
      "only the target escapes",
      "The target takes over by itself; it vanishes only if its contrast falls.");

  private final String id;
  private final String title;
  private final String meaning;

  Regime(String id, String title, String meaning) {
    this.id = id;
    this.title = title;
    this.meaning = meaning;
  }

  public static Regime of(boolean maskEscapes, boolean targetEscapes) {
    if (maskEscapes) {
      return targetEscapes ? I : II;
    }
    return targetEscapes ? IV : III;
  }

  public boolean maskEscapes() {
    return this == I || this == II;
  }

  public boolean targetEscapes() {
    return this == I || this == IV;
  }

  /** The paper's numeral. */
  public String id() {
    return id;
  }

  public String title() {
    return title;
  }

  /** A sentence for people. */
  public String meaning() {
    return meaning;
  }
}
