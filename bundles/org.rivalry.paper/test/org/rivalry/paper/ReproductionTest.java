package org.rivalry.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.common.work.Workers;
import org.rivalry.engine.Simulation;

class ReproductionTest {
  private static final Reproduction PAPER =
      Reproduction.of(Simulation.Method.EXACT, new Workers(2, Progress.NONE));

  /** Expected values were recomputed by another program, with the paper's Euler steps. */
  @ParameterizedTest
  @CsvSource({
    "stationary_depth, 0.0970, 0.00005",
    "slowest_depth, 0.0953, 0.00005",
    "best_g_m, 1.7, 0",
    "best_m, 0.8, 0",
    "delay_tcfs, 757, 0",
    "delay_tbr, 634, 0",
    "share_a_3.3, 54.2, 0.05",
    "share_a_3.4, 76.8, 0.05",
    "share_a_3.5, 89.61, 0.005",
    "share_tbr, 39.22, 0.005"
  })
  void aClaimHasItsRecomputedValue(String id, double expected, double tolerance) {
    assertEquals(
        expected, PAPER.claims(Map.of()).where("id", id).numbers("computed")[0], tolerance);
  }

  @Test
  void onlyTheRegimeClaimDiffers() {
    assertEquals(
        List.of("regimes"), PAPER.claims(Map.of()).where("verdict", "differs").texts("id"));
    assertEquals(11, PAPER.claims(Map.of()).where("verdict", "needs data").rows().size());
  }

  @Test
  void theGrid() {
    assertEquals(0.859, PAPER.lossMap().best().lossS(), 0.002);
    assertEquals(29, PAPER.lossMap().emptyCells());
  }

  @Test
  void humanValuesAreJudged() {
    Table claims = PAPER.claims(Map.of("ks_p", 0.5555, "dominance_gamma_shape", 5.0));
    assertEquals(List.of("agrees"), claims.where("id", "ks_p").texts("verdict"));
    assertEquals(List.of("differs"), claims.where("id", "dominance_gamma_shape").texts("verdict"));
  }
}
