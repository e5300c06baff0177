package org.rivalry.explore.levelt;

import java.util.List;
import java.util.Locale;

/** One of the four, with the verdict on a model and the numbers behind it. */
public record Proposition(int number, Verdict verdict, String evidence) {
  private static final List<String> STATEMENTS =
      List.of(
          "A stronger stimulus takes a larger share of the time.",
          "A larger difference mainly lengthens the stronger one's periods.",
          "A larger difference slows alternation.",
          "Strengthening both speeds alternation, except near threshold.");

  /** Whether a model does as a proposition says. */
  public enum Verdict {
    MET,
    NOT_MET,
    NOT_TESTABLE;

    /** Its name in files. */
    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    static Verdict of(boolean met) {
      return met ? MET : NOT_MET;
    }
  }

  public String statement() {
    return STATEMENTS.get(number - 1);
  }
}
