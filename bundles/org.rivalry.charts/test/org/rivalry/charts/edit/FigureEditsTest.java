package org.rivalry.charts.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.figure.Style;
import org.rivalry.charts.render.Drawing;
import org.rivalry.charts.render.FigureFormat;
import org.rivalry.charts.render.Frame;
import org.rivalry.charts.render.Samples;
import org.rivalry.charts.render.Span;
import org.rivalry.charts.render.Viewport;
import org.rivalry.charts.style.Axes;
import org.rivalry.common.BadInputException;

class FigureEditsTest {
  private static final String STACK =
      """
      format = 1
      [[figure]]
      name = "stack"
      title = 'A "trial" <b>'
      font = "Times New Roman"
      font_size = 7
      legend = "top-right"
      width_mm = 85
      height_mm = 100
      [[figure.panel]]
      name = "Seen"
      shown = false
      x = { of = "Time (s)", label = "Zeit", to = 10 }
      [[figure.panel]]
      name = "Contrast (dB)"
      y = { label = "Kontrast", from = -40, to = 0 }
      [[figure.series]]
      name = "Target"
      label = "Face"
      colour = "#ff00ff"
      [[figure.series]]
      name = "Breakthrough"
      listed = false
      """;

  private static FigureEdits read(String text) {
    return EditsReader.read(text, "a.figures");
  }

  private static String svg(Figure figure) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    FigureFormat.SVG.write(figure, 96, out);
    return out.toString(StandardCharsets.UTF_8);
  }

  @Test
  void everyEditShowsInTheDrawing() throws IOException {
    Figure edited = read(STACK).applyTo(Samples.stack());
    String svg = svg(edited);
    for (String part :
        List.of(
            "width=\"85mm\"",
            "height=\"100mm\"",
            ">Zeit<",
            ">Kontrast<",
            ">Face<",
            "&lt;b&gt;",
            "'Times New Roman'")) {
      assertTrue(svg.contains(part), part);
    }
    for (String gone : List.of(">Seen<", ">Target<", ">Breakthrough<", ">Time (s)<")) {
      assertTrue(svg(Samples.stack()).contains(gone), gone);
      assertFalse(svg.contains(gone), gone);
    }
    Drawing drawing = new Drawing(edited);
    assertEquals(new Span(-40, 0), drawing.frames().get(0).y());
    // The hidden strip shared its x axis.
    assertEquals(10, drawing.frames().get(1).x().to());
    BufferedImage image = drawing.toImage(3);
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    assertTrue(IntStream.of(pixels).anyMatch(rgb -> rgb == 0xffff00ff));
    assertTrue(IntStream.of(pixels).noneMatch(rgb -> rgb == 0xff0072b2));
  }

  @Test
  void editsFollowLabelsThatHaveChangedSinceARelease() {
    FigureEdit edit =
        read("""
            format = 1
            [[figure]]
            name = "f"
            [[figure.panel]]
            name = "Alternations (1/min)"
            x = { of = "Rate (dB/s)", to = 9 }
            [[figure.series]]
            name = "Drug"
            label = "Lorazepam"
            """)
            .of("f");
    Figure figure =
        Figure.of(
            "f",
            "",
            Panel.of(
                Axes.RATE,
                Axis.of("Alternation rate (1/min)"),
                Layer.dot(Ink.STRONG, 1, 1).named("drug")));
    Panel edited = edit.applyTo(figure).panels().get(0);
    assertEquals(9, edited.x().to());
    assertEquals("Lorazepam", edited.layers().get(0).name());
    assertEquals(List.of(), edit.lapsedIn(figure));
  }

  @Test
  void theFileKeepsEveryEditAndGoesWithTheLast(@TempDir Path folder) throws IOException {
    Path file = EditsFile.beside(folder.resolve("my.study.rivalry"));
    EditsFile.update(file, none -> read(STACK));
    assertEquals(read(STACK), EditsFile.read(folder.resolve("my.study.figures")));
    EditsFile.update(file, edits -> edits.with("stack", FigureEdit.NONE));
    assertFalse(Files.exists(file));
  }

  @Test
  void aFileThatCannotBeReadIsNotReplaced(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.figures"), "format = 2\n");
    assertThrows(BadInputException.class, () -> EditsFile.update(file, any -> read(STACK)));
    assertEquals("format = 2\n", Files.readString(file));
  }

  @Test
  void aFaultIsNamedAtItsLine() {
    Map.of(
            "font_size = 7|font_size = 700", 6,
            "\"top-right\"|\"upper\"", 7,
            "width_mm|widht_mm", 8,
            "from = -40|from = 40", 16,
            "#ff00ff|pink", 20)
        .forEach(
            (change, line) -> {
              String[] parts = change.split("\\|");
              BadInputException fault =
                  assertThrows(
                      BadInputException.class, () -> read(STACK.replace(parts[0], parts[1])));
              assertTrue(
                  fault.place().matches("a\\.figures\\D+" + line + "\\b.*"), fault.getMessage());
            });
  }

  @Test
  void anAxisOfAnotherQuantityIsLeftAsItComes() {
    Figure stack = Samples.stack();
    Figure other =
        stack.withPanels(
            stack.panels().stream().map(each -> each.withAxes(Axis.of("Rate"), each.y())).toList());
    FigureEdit edit = read(STACK).of("stack").with(Style.PLAIN);
    assertEquals(Axis.of("Rate"), edit.applyTo(other).panels().get(0).x());
    assertEquals(1, edit.lapsedIn(other).size());
    assertEquals(List.of(), edit.lapsedIn(stack));
  }

  @Test
  void categoriesAreRenamedByTheirNames() {
    FigureEdits edits =
        read(
            "format = 1\n[[figure]]\nname = 'grid'\n[[figure.panel]]\nname = 'Count'\nx = { categories = ['gone', 'g_M high'], names = ['?', 'Drug'] }");
    assertEquals(
        List.of("Drug", "Both eyes see one image", "漢字"),
        read(EditsFile.text(edits)).applyTo(Samples.grid()).panels().get(2).x().categories());
  }

  @Test
  void aPointMeansThePartThatIsDrawnThere() {
    Drawing drawing = new Drawing(Samples.grid());
    Frame first = drawing.frames().get(0);
    Frame map = drawing.frames().get(1);
    assertEquals(
        new FigureSpot(FigureSpot.Kind.SERIES, 1, "Best"),
        FigureSpot.at(drawing, map.pixelX(0.8), map.pixelY(1.7)));
    assertEquals("Loss (s)", FigureSpot.at(drawing, map.right() + 30, map.top() + 60).label());
    assertEquals(
        new FigureSpot(FigureSpot.Kind.X_RANGE, 1, ""),
        FigureSpot.at(drawing, map.left() + 40, map.bottom() + 12));
    assertEquals(
        new FigureSpot(FigureSpot.Kind.Y_LABEL, 0, ""),
        FigureSpot.at(drawing, 12, first.top() + 60));
  }

  @Test
  void aZoomBecomesTheRangeOfThePanelThatWasShown() {
    Figure stack = Samples.stack();
    FigureEdit edit = read(STACK).of("stack");
    Viewport zoom = Viewport.WHOLE.withY(edit.applyTo(stack), 1, new Span(-101.234, 498.9));
    Axis y = edit.withRanges(stack, edit, zoom).applyTo(stack).panels().get(1).y();
    assertEquals(List.of(-100.0, 500.0), List.of(y.from(), y.to()));
  }

  @Test
  void chartsAreSetAsOneLetteredFigureAtAJournalsWidth() throws IOException {
    FigureEdits edits =
        read(
            STACK
                + "[[figure]]\nname = \"Figure 1\"\ncharts = [\"grid\", \"stack\"]\ncolumns = 1\n");
    Figure whole =
        edits.applyTo(edits.compose("Figure 1", List.of(Samples.stack(), Samples.grid())));
    String svg = svg(whole);
    for (String part : List.of("width=\"174mm\"", ">A<", ">B<", ">Kontrast<")) {
      assertTrue(svg.contains(part), part);
    }
    assertFalse(svg.contains(">C<"));
    List<Frame> frames = new Drawing(whole).frames();
    assertEquals(6, frames.size());
    assertTrue(frames.get(3).bottom() < frames.get(4).top());
    assertTrue(frames.get(5).bottom() < whole.height());
    assertThrows(BadInputException.class, () -> edits.compose("Figure 1", List.of(Samples.grid())));
  }
}
