package org.rivalry.paper;

import java.util.List;
import org.rivalry.common.Column;
import org.rivalry.common.Table;

/**
 * A statement of the paper, put as a number.
 *
 * @param computed the same number now; NaN if it needs data that were not given
 * @param tolerance how far apart the two may be and still agree
 */
record Claim(String id, String text, double paper, double computed, double tolerance, String note) {
  /** Keeps a difference of exactly the tolerance inside it, however the subtraction rounds. */
  private static final double ROUNDING = 1e-12;

  String verdict() {
    if (Double.isNaN(computed)) {
      return "needs data";
    }
    return Math.abs(computed - paper) <= tolerance + ROUNDING ? "agrees" : "differs";
  }

  static Table table(List<Claim> claims) {
    Table.Builder table =
        Table.named("claims", "The paper's claims")
            .column("id", "Id", Column.Kind.HIDDEN)
            .column("claim", "Claim")
            .column("paper", "Paper")
            .column("computed", "Computed")
            .column("tolerance", "Tolerance")
            .column("verdict", "Verdict")
            .column("note", "Note");
    claims.forEach(
        claim ->
            table.row(
                claim.id,
                claim.text,
                claim.paper,
                claim.computed,
                claim.tolerance,
                claim.verdict(),
                claim.note));
    return table.build();
  }
}
