package org.rivalry.charts.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.render.Samples;
import org.rivalry.common.Column;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.common.text.Term;

class ReportTest {
  private static final Table CLAIMS =
      Table.named("claims", "Claims")
          .column("claim", "<i>")
          .column("value", "g_{M}")
          .column("verdict", "Verdict")
          .row("<script>x_{y}", 1.23456, "agrees")
          .row("b", Double.NaN, "differs")
          .build();

  @TempDir Path folder;

  @Test
  void thePageHoldsItsFiguresAndKeepsTextAsText() throws IOException {
    Report.titled("A <b> & B")
        .section("S")
        .paragraph("g_{M} and " + Markup.literal("x_{y}"))
        .paragraph("Group p (M = -2.1) held, t(4) = 3.1, p < .001, d_{z} = 1.2.")
        .figure(Samples.stack())
        .table(CLAIMS)
        .build()
        .writeTo(folder, Progress.NONE);
    String page = Files.readString(folder.resolve("report.html"));
    for (String part :
        List.of(
            "<h1>A &lt;b&gt; &amp; B</h1>",
            "g<sub>M</sub> and x_{y}",
            "Group p (<i>M</i> = -2.1) held, <i>t</i>(4) = 3.1, <i>p</i> &lt; .001, <i>d</i><sub>z</sub> = 1.2.",
            "<td>&lt;script&gt;x_{y}</td>",
            ">1.235<",
            "class=\"verdict agrees\"",
            "class=\"verdict differs\"")) {
      assertTrue(page.contains(part), part);
    }
    assertTrue(
        page.contains(
            "base64,"
                + Base64.getEncoder()
                    .encodeToString(Files.readAllBytes(folder.resolve("figures/stack.svg")))));
    List<String> links =
        Pattern.compile("href=\"(.*?)\"")
            .matcher(page)
            .results()
            .map(link -> link.group(1))
            .toList();
    assertEquals(List.of("figures/stack.png", "figures/stack.svg", "claims.csv"), links);
    assertTrue(links.stream().map(folder::resolve).allMatch(Files::isRegularFile));
  }

  @Test
  void aLongTableIsCutOnThePageAndWholeInItsFile() throws IOException {
    Table.Builder table = Table.named("long", "Long").column("n", "n");
    IntStream.range(0, 1000).forEach(n -> table.row(n));
    Report.titled("T").table(table.build()).build().writeTo(folder, Progress.NONE);
    assertEquals(1001, Files.readAllLines(folder.resolve("long.csv")).size());
    String page = Files.readString(folder.resolve("report.html"));
    assertTrue(page.contains("has all 1000 rows") && !page.contains(">999<"));
    assertTrue(page.contains("<details>") && page.contains(">199<"));
  }

  @Test
  void thePageWordsTheKeysThatTheFileKeeps() throws IOException {
    Table.Builder table =
        Table.named("group", "Group")
            .column("factor", "Factor")
            .column("measure", "Measure")
            .column("sd", "SD")
            .column("rule", "Rule", Column.Kind.HIDDEN)
            .column("description", "Description");
    table.row(
        new Term("rate_db_per_s", "Rate (dB/s)"),
        new Term("depth_db", "Depth (dB)"),
        Double.NaN,
        "too_short",
        "Brief");
    Report.titled("T").table(table.build()).build().writeTo(folder, Progress.NONE);
    String page = Files.readString(folder.resolve("report.html"));
    assertTrue(page.contains("<tr><td>Rate (dB/s)</td><td>Depth (dB)</td><td>Brief</td></tr>"));
    assertFalse(page.contains("<details>"));
    assertEquals(
        "rate_db_per_s,depth_db,,too_short,Brief",
        Files.readAllLines(folder.resolve("group.csv")).get(1));
  }

  @Test
  void theFirstHeadingDoesNotRepeatTheTitle() throws IOException {
    Report.titled("Fit").section("Fit").section("Data").build().writeTo(folder, Progress.NONE);
    String page = Files.readString(folder.resolve("report.html"));
    assertTrue(page.contains(">Data</h2>") && !page.contains(">Fit</h2>"), page);
  }

  @Test
  void aCancelledReportHasNoPage() {
    assertThrows(
        CancellationException.class,
        () -> Report.titled("T").figure(Samples.stack()).build().writeTo(folder, () -> true));
    assertFalse(Files.exists(folder.resolve("report.html")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"../out", "a/b", "", "STACK"})
  void aNameThatWouldLeaveTheFolderOrReplaceAnotherIsRefused(String name) {
    Report report =
        Report.titled("T").figure(Samples.stack()).figure(Samples.grid().named(name, "G")).build();
    assertThrows(IllegalArgumentException.class, () -> report.writeTo(folder, Progress.NONE));
  }
}
