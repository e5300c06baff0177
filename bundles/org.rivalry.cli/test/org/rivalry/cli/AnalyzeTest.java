package org.rivalry.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalyzeTest {
  private static final String HEADER = "participant,trial,rate_db_per_s,time_s,report,contrast\n";
  @TempDir Path folder;

  /**
   * After the first four periods: seen for 3 s and 5 s, unseen for 2 s and 4 s, between -20 and 0
   * dB.
   */
  private Path reports(String participant) throws IOException {
    StringBuilder text = new StringBuilder(HEADER);
    int[] times = {1, 2, 3, 4, 7, 9, 14, 18};
    for (int i = 0; i < times.length; i++) {
      text.append(
          participant
              + ",1,4.2,"
              + times[i]
              + (i % 2 == 0 ? ",suppression,0.1\n" : ",breakthrough,1\n"));
    }
    return Files.writeString(
        Files.createDirectories(folder.resolve("data")).resolve(participant + ".csv"), text);
  }

  @Test
  void trackingDataGetThePapersExclusions() throws IOException {
    Invocation run = Invocation.of("analyze", reports("p1"), "--format", "json");
    assertEquals(4, run.json("states", "dominance", "mean_s").getAsDouble());
    assertEquals(3.5, run.json("clear", "median_s").getAsDouble());
    assertEquals(0.5, run.json("ks", "statistic").getAsDouble());
    assertEquals(20, run.json("thresholds", "depth_db").getAsDouble(), 1e-12);
    assertTrue(run.err().contains("guess: "), run.err());
    assertEquals(
        8,
        Invocation.of("analyze", reports("p1"), "--format=json", "--exclusions=none")
            .json("clear", "n")
            .getAsInt());
  }

  @Test
  void peopleGetWordsAndEachFileNamedOnce() throws IOException {
    Path results = folder.resolve("results");
    Invocation run = Invocation.of("analyze", reports("p1"), "--out", results);
    assertTrue(run.done().startsWith("Depth was 20.0 dB for one participant."), run.out());
    assertEquals(1, run.err().lines().filter(line -> line.contains("p1.csv")).count(), run.err());
    assertTrue(run.err().contains("\n  Contrasts are linear."), run.err());
    assertFalse(Files.exists(results.resolve("figures/means.png")));
    Invocation.of("analyze", reports("p1"), reports("p2"), "--out", results).done();
    assertTrue(Files.exists(results.resolve("figures/means.png")));
  }

  @Test
  void aBadFileIsNamedAndTheRestAreAnalysed() throws IOException {
    reports("p1");
    Files.writeString(
        folder.resolve("data/p2.csv"),
        HEADER + "p2,1,4.2,1.5,suppression,0.1\np2,1,4.2,soon,breakthrough,1\n");
    Invocation run = Invocation.of("analyze", folder.resolve("data"));
    assertEquals(2, run.status());
    assertTrue(run.err().contains("p2.csv, line 3, column 'time_s'"), run.err());
    assertTrue(run.out().contains("1 participant, 1 trial and 8 periods"), run.out());
  }

  @ParameterizedTest
  @CsvSource({
    "--margin,10",
    "--margin,0%",
    "--margin,NaN",
    "--frame-rate,0",
    "--rate,-1",
    "--rate,1e99",
    "--skip-first,1.5",
    "--min-duration,-1s",
    "--time-unit,min",
    "--column,colour=x",
    "--column,state",
    "--state,1=",
    "--where,x",
    "--encoding,none",
    "--exclusions,all"
  })
  void aBadOptionIsNamed(String option, String value) throws IOException {
    Invocation run = Invocation.of("analyze", reports("p1"), option + "=" + value);
    assertEquals(2, run.status());
    assertTrue(run.err().contains(option), run.err());
    assertEquals("", run.out());
  }

  @Test
  void theSavedExperimentAndTheTableOfPeriodsRepeatTheAnalysis() throws IOException {
    reports("p1");
    reports("p2");
    Path out = folder.resolve("out");
    String table =
        Invocation.of(
                "analyze", folder.resolve("data"), "--skip-first=1", "--format=csv", "--out", out)
            .done();
    assertEquals(table, Files.readString(out.resolve("participants.csv")));
    assertEquals(
        table,
        Invocation.of("analyze", out.resolve("periods.csv"), "--skip-first=1", "--format=csv")
            .done());
    Invocation.of("run", out.resolve("resolved.rivalry"), "--out", folder.resolve("again")).done();
    assertEquals(table, Files.readString(folder.resolve("again/data-participants.csv")));
  }

  @Test
  void labelsStayText() throws IOException {
    StringBuilder text = new StringBuilder("participant,condition,<i>eye</i>,state,duration\n");
    for (int i = 0; i < 48; i++) {
      text.append(
              String.join(
                  ",",
                  i < 24 ? "=1+1" : "山田",
                  i % 24 < 12 ? "<u>" : "a_{b}&c",
                  i % 12 < 6 ? "@x" : "Глаз",
                  i % 2 == 0 ? "<script>" : "=face",
                  1 + i % 7 + ".5"))
          .append('\n');
    }
    Path out = folder.resolve("out");
    Invocation.of(
            "analyze",
            Files.writeString(folder.resolve("odd.csv"), text),
            "--by=<i>eye</i>",
            "--out",
            out)
        .done();
    try (Stream<Path> files = Files.walk(out)) {
      for (Path file :
          files.filter(each -> each.toString().matches(".*\\.(csv|html|svg)")).toList()) {
        Pattern live =
            Pattern.compile(
                file.toString().endsWith(".csv") ? "(?m)(^|,)\"?[=@]" : "<u>|<i>eye|<script>");
        assertFalse(live.matcher(Files.readString(file)).find(), file.toString());
      }
    }
    String svg = Files.readString(out.resolve("figures/by-condition.svg"));
    assertTrue(svg.contains("&lt;u&gt;") && svg.contains("a_{b}&amp;c"));
    assertTrue(Files.readString(out.resolve("report.html")).contains("Глаз"));
    assertTrue(Files.readString(out.resolve("participants.csv")).contains("\n山田,"));
  }
}
