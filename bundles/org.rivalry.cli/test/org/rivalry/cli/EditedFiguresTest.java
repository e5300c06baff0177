package org.rivalry.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rivalry.charts.edit.EditsFile;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Marks;
import org.rivalry.charts.render.FigureJson;

class EditedFiguresTest {
  private static final String EDITS =
      """
      format = 1
      [[figure]]
      name = "trial"
      title = "My trial"
      [[figure.panel]]
      name = "Seen"
      x = { to = 80 }
      [[figure]]
      name = "Figure 1"
      charts = ["trial", "hysteresis"]
      [[figure]]
      name = "Figure 2"
      charts = ["trial", "sweep"]
      """;

  @TempDir Path folder;

  private Invocation invoke(String command, String edits) throws IOException {
    Files.writeString(folder.resolve("a.figures"), edits);
    return Invocation.of(
        command,
        Files.writeString(folder.resolve("a.rivalry"), "format = 1\n"),
        "--out",
        folder.resolve("out"));
  }

  @Test
  void aRunMakesTheEditsAndKeepsThemWithItsResults() throws IOException {
    Invocation run = invoke("run", EDITS);
    assertEquals(0, run.status(), run.err());
    Path figures = folder.resolve("out/figures");
    assertTrue(Files.readString(figures.resolve("trial.svg")).contains(">My trial<"));
    assertTrue(Files.readString(figures.resolve("Figure 1.svg")).contains("width=\"174mm\""));
    assertTrue(Files.exists(figures.resolve("Figure 1.pdf")));
    assertTrue(run.err().contains("Figure 2 needs the chart sweep"), run.err());
    Figure saved = FigureJson.beside(figures.resolve("trial.png")).orElseThrow();
    assertFalse(saved.style().titleDrawn());
    double[] times = ((Marks.Line) saved.panels().get(2).layers().get(0).marks()).x();
    assertEquals(80, times[times.length - 1], 0.1);
    assertEquals(
        EditsFile.read(folder.resolve("a.figures")),
        EditsFile.read(folder.resolve("out/resolved.figures")));
  }

  @Test
  void faultyEditsCostNoResult() throws IOException {
    Invocation simulation = invoke("simulate", EDITS.replace("title", "titel"));
    assertEquals(2, simulation.status());
    assertTrue(simulation.err().contains("a.figures"), simulation.err());
    assertTrue(Files.exists(folder.resolve("out/figures/trial.svg")));
  }
}
