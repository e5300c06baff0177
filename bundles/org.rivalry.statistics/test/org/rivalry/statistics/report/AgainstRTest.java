package org.rivalry.statistics.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rivalry.common.Table;
import org.rivalry.data.ContrastTrack;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Setting;
import org.rivalry.statistics.Analysed;

/** Two synthetic studies, from their periods to their tables. The numbers are R's: reference.R. */
class AgainstRTest {
  private static final double TOLERANCE = 1e-8;

  @Test
  void rivalryInTwoGroupsWithAnEmptyCell() throws IOException {
    Analysed analysed =
        analysed(
            "rivalry",
            DataOptions.NONE
                .withBy(List.of("contrast", "group"))
                .with(Setting.OUTLIERS, "2.5sd")
                .with(Setting.MAX_MIXED, "40%")
                .with(Setting.MIN_DURATION, "255ms"));
    assertAsR("rivalry", analysed);
    String text = Studies.text(analysed);
    assertTrue(text.contains("the ANOVA leaves out p2 (no value for contrast 0.75)"), text);
    assertTrue(text.contains("more than 40% of the time: p9 ("), text);
  }

  @Test
  void breakthroughsInThreeFactorsWithTimeouts() throws IOException {
    assertAsR(
        "bcfs",
        analysed(
            "bcfs",
            DataOptions.NONE
                .withBy(List.of("face", "group", "emotion"))
                .with(Setting.OUTLIERS, "2mad")
                .with(Setting.MAX_TIMEOUTS, "30%")));
  }

  private static void assertAsR(String name, Analysed analysed) throws IOException {
    Map<String, Object> json = StudyJson.of(analysed);
    List<String> lines = lines(name + "-r.txt");
    assertTrue(lines.size() > 100);
    for (String line : lines) {
      String[] parts = line.split(";");
      Table table = (Table) json.get(parts[0]);
      IntStream rows = IntStream.range(0, table.rows().size());
      for (String key : parts[1].split(",")) {
        String[] pair = key.split("=");
        List<String> cells = table.texts(pair[0]);
        rows = rows.filter(row -> cells.get(row).equals(pair[1]));
      }
      int[] found = rows.toArray();
      assertEquals(1, found.length, line);
      for (String number : parts[2].split(",")) {
        String[] pair = number.split("=");
        double expected = Double.parseDouble(pair[1]);
        double allowed = Double.isNaN(expected) ? 0 : TOLERANCE * Math.abs(expected) + 1e-14;
        assertEquals(expected, table.numbers(pair[0])[found[0]], allowed, number + " in " + line);
      }
    }
  }

  /** The columns are the participant, the trial, the factors, and the state, duration and cut. */
  private static Analysed analysed(String name, DataOptions options) throws IOException {
    List<List<String>> rows =
        lines(name + ".csv").stream().map(line -> List.of(line.split(","))).toList();
    int state = rows.get(0).indexOf("state");
    Map<List<String>, List<Period>> periods = new LinkedHashMap<>();
    for (List<String> row : rows.subList(1, rows.size())) {
      List<Period> own = periods.computeIfAbsent(row.subList(0, state), key -> new ArrayList<>());
      double onset = own.isEmpty() ? 0 : own.get(own.size() - 1).endS();
      double end = onset + Double.parseDouble(row.get(state + 1));
      own.add(
          new Period(row.get(state), onset, end, Double.NaN, row.get(state + 2).equals("TRUE")));
    }
    List<ReportedTrial> trials = new ArrayList<>();
    periods.forEach(
        (key, own) -> {
          Map<String, String> labels = new HashMap<>();
          IntStream.range(2, state).forEach(i -> labels.put(rows.get(0).get(i), key.get(i)));
          trials.add(
              new ReportedTrial(
                  key.get(0), key.get(1), labels, Double.NaN, own, ContrastTrack.NONE));
        });
    return Studies.analysed(trials, options);
  }

  private static List<String> lines(String file) throws IOException {
    try (InputStream in = AgainstRTest.class.getResourceAsStream(file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }
  }
}
