package org.rivalry.charts.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.report.Report;
import org.rivalry.common.Column;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.common.text.KeyRef;
import org.rivalry.common.text.Message;
import org.rivalry.common.text.Term;
import org.rivalry.common.work.Workers;

class SavedReportTest {
  @TempDir Path place;

  @Test
  void kindsDoubtsDetailsAndReferencesToKeysComeBack() throws IOException {
    Message advice =
        Message.of(
            "Give ", KeyRef.to("data.columns").entry("cut").value("x"), Message.either("", "!"));
    Table table =
        Table.named("t", "T")
            .column("d", "Difference", Column.Kind.ESTIMATE, "s")
            .column("p", "p", Column.Kind.P)
            .row(0.5, 1e-9)
            .build();
    Report report =
        Report.titled("T")
            .answer("Yes.")
            .doubt("p1", advice)
            .table(table)
            .doubt("p2", advice)
            .doubt("Other.")
            .note("Small.")
            .details("More")
            .paragraph(advice)
            .build();
    assertEquals(List.of("p1, p2: Give --column cut=x", "Other."), report.warnings());
    SavedReport.write(report, place.resolve(SavedReport.FILE));
    Report read = SavedReport.read(place.resolve(SavedReport.FILE)).orElseThrow();
    assertEquals(report.warnings(), read.warnings());
    assertEquals(List.of(table), read.tables());
    assertEquals(new Report.Answer("Yes."), read.blocks().get(0));
    Report.Section details = read.sections().get(1);
    assertEquals(new Report.Heading("More", true), details.heading());
    assertEquals(
        "Give data.columns!",
        Message.of(((Report.Paragraph) details.blocks().get(0)).message()).inWindow(KeyRef::path));
  }

  @Test
  void aFolderGivesItsReportBackInWords() throws IOException {
    Figure figure =
        Figure.of(
            "line",
            "A line",
            Panel.of(
                org.rivalry.charts.figure.Axis.of("x"),
                org.rivalry.charts.figure.Axis.of("y"),
                Layer.line(Ink.STRONG, new double[] {0, 1}, new double[] {0, 1})));
    Table table =
        Table.named("means", "Means")
            .column("measure", "Measure")
            .column("n", "n")
            .column("mean", "Mean")
            .row(new Term("depth_db", "Depth (dB)"), 123456, 0.25)
            .row("007", 2, Double.NaN)
            .build();
    Path folder;
    try (Results results = new Results(place, "A study", Map.of())) {
      results.add(
          Report.titled("")
              .section("Fit")
              .paragraph("g_{M} = 2")
              .warning("Doubt it")
              .table(table)
              .figure(figure)
              .build());
      folder = results.finishAsNewFolder("fit", new Workers(1, Progress.NONE));
    }
    Report read = SavedReport.read(folder.resolve(SavedReport.FILE)).orElseThrow();
    assertEquals(
        List.of(
            new Report.Heading("Fit"),
            new Report.Paragraph("g_{M} = 2", false),
            new Report.Paragraph("Doubt it", true)),
        read.blocks().subList(0, 3));
    assertEquals(
        List.of(List.of("Depth (dB)", 123456L, 0.25), List.of("007", 2L, "")),
        read.tables().get(0).rows());
    assertEquals("A line", read.figures().get(0).title());
  }

  @Test
  void aDamagedOrNewerFileGivesNoReport() throws IOException {
    for (String text :
        List.of(
            "",
            "[]",
            "{\"format\": 1",
            "{\"format\": 2, \"title\": \"\", \"blocks\": []}",
            "{\"format\": 1, \"title\": \"\", \"blocks\": [{\"kind\": \"figure\", \"name\": \"../x\"}]}")) {
      assertEquals(
          Optional.empty(),
          SavedReport.read(Files.writeString(place.resolve("r.json"), text)),
          text);
    }
  }
}
