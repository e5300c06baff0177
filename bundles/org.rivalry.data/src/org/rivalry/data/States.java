package org.rivalry.data;

import java.util.Comparator;
import org.rivalry.common.text.NaturalOrder;

/**
 * The names of the perceptual states that the analysis knows. Any other name is a clear percept.
 */
public final class States {
  /** The target is seen. */
  public static final String DOMINANCE = "dominance";

  /** The target is not seen. */
  public static final String SUPPRESSION = "suppression";

  /** Neither percept is clear. */
  public static final String MIXED = "mixed";

  /** The report that ends a suppression. */
  public static final String BREAKTHROUGH = "breakthrough";

  /** By name, with the mixed state last. */
  public static final Comparator<String> ORDER =
      Comparator.<String, Boolean>comparing(MIXED::equals).thenComparing(NaturalOrder::compare);

  private States() {}

  public static boolean isClear(String state) {
    return !state.equals(MIXED);
  }

  /** Whether the state says that a target is seen or unseen, as in CFS. */
  public static boolean isOfTarget(String state) {
    return state.equals(DOMINANCE) || state.equals(SUPPRESSION);
  }
}
