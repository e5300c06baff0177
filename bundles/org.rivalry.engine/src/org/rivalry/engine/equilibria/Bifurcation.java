package org.rivalry.engine.equilibria;

import java.util.Locale;

/**
 * A point at which an equilibrium ends or its stability changes.
 *
 * @param periodMs of the oscillation that is born at a Hopf point; NaN at any other
 */
public record Bifurcation(Kind kind, Branch.Point point, double periodMs) {
  /** What happens there. */
  public enum Kind {
    HOPF(
        "Hopf",
        "a pair of complex eigenvalues crosses the imaginary axis, so an oscillation starts or ends"),
    FOLD("Fold", "two equilibria meet and vanish"),
    PITCHFORK("Pitchfork", "two equilibria branch off a third"),
    BRANCH_POINT("Branch point", "a real eigenvalue crosses zero, and no other branch was found"),
    BORDER(
        "Border collision",
        "an equilibrium reaches a threshold in the equations, and ends or changes");

    private final String title;
    private final String meaning;

    Kind(String title, String meaning) {
      this.title = title;
      this.meaning = meaning;
    }

    /** Its name in files. */
    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String title() {
      return title;
    }

    /** A clause for people. */
    public String meaning() {
      return meaning;
    }
  }
}
