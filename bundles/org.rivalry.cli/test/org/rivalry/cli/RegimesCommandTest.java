package org.rivalry.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shpiro's points are from another program, which used the Jacobian's closed form. */
class RegimesCommandTest {
  private static final String SHPIRO =
      "regimes --model shpiro2007 --paradigm rivalry --format json";

  private static List<JsonObject> rows(Invocation run, String key) {
    return run.json(key).getAsJsonArray().asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static double[] withNoLead(Invocation run, String kind) {
    return rows(run, "bifurcations").stream()
        .filter(row -> row.get("kind").getAsString().equals(kind))
        .filter(row -> row.get("lead").getAsDouble() == 0)
        .mapToDouble(row -> row.get("value").getAsDouble())
        .toArray();
  }

  @Test
  void shpirosModelHasItsFiveRegimes() {
    Invocation run = Invocation.typed(SHPIRO);
    assertArrayEquals(new double[] {0.146431498, 1.853568502}, withNoLead(run, "hopf"), 1e-8);
    assertArrayEquals(new double[] {0.406423995, 1.593576005}, withNoLead(run, "pitchfork"), 1e-8);
    List<JsonObject> stretches = rows(run, "stretches");
    assertEquals(
        List.of(
            "fused fusion", "none periodic", "either no-switch", "none periodic", "fused fusion"),
        stretches.stream()
            .map(row -> row.get("stable").getAsString() + " " + row.get("simulated").getAsString())
            .toList());
    assertEquals(0.690911857, stretches.get(2).get("from").getAsDouble(), 1e-8);
    assertEquals(1.309088143, stretches.get(2).get("to").getAsDouble(), 1e-8);
  }

  @Test
  void aModelPastTheLimitGetsTrialsAloneAndSaysSoOnce() {
    Invocation run = Invocation.typed(SHPIRO + " --max-variables 3 --duration 30s");
    assertEquals(1, run.err().lines().filter(line -> line.contains("--max-variables 4")).count());
    assertTrue(run.json("equilibria_left_out").getAsBoolean());
    assertEquals(List.of(), rows(run, "stretches"));
    // The winner takes all between the drives 0.691 and 1.309.
    for (JsonObject row : rows(run, "durations")) {
      assertEquals(
          Math.abs(row.get("value").getAsDouble() - 1) < 0.309,
          row.get("status").getAsString().equals("no-switch"),
          row::toString);
    }
    assertEquals(20, rows(run, "durations").size());
  }

  @Test
  void weakerInhibitionLeavesTwoHopfPoints() {
    Invocation run = Invocation.typed(SHPIRO + " --set beta=0.75");
    assertArrayEquals(new double[] {0.234959334, 1.415040666}, withNoLead(run, "hopf"), 1e-8);
    assertEquals(2, rows(run, "bifurcations").size());
  }

  /** Its quotients also vanish at negative rates, where one image would seem to hold. */
  @Test
  void lisModelIsAsSymmetricAsItsEquations() {
    Invocation run =
        Invocation.typed("regimes --model li2017 --paradigm rivalry --duration 5s --format json");
    assertEquals(
        List.of("either", "none", "fused"),
        rows(run, "stretches").stream().map(row -> row.get("stable").getAsString()).toList());
  }

  /** One sample of this range is at 0.4, where a period lasts 114.7016 units of 10 ms. */
  @Test
  void theDurationsAreThoseOfTheCycle() {
    List<JsonObject> durations =
        rows(Invocation.typed(SHPIRO + " --along drives=0.302:0.502"), "durations");
    JsonObject middle =
        durations.stream()
            .filter(row -> Math.abs(row.get("value").getAsDouble() - 0.4) < 1e-9)
            .findFirst()
            .orElseThrow();
    assertEquals(1147.016, middle.get("dominance_ms").getAsDouble(), 0.01);
  }

  @ParameterizedTest
  @CsvSource({
    "gm, g_m",
    "gamma, steady contrast",
    "a=3, FROM:TO",
    "a=2:2, FROM:TO",
    "tau_e=-1:5, tau_e cannot be"
  })
  void aBadAxisIsRefusedWithARemedy(String along, String words) {
    Invocation run = Invocation.typed("regimes --along " + along);
    assertEquals(2, run.status());
    assertTrue(run.err().contains(words), run.err());
  }
}
