package org.rivalry.charts.render;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rivalry.charts.render.Samples.of;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Grid;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.figure.Panel;
import org.rivalry.common.BadInputException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class FigureFormatTest {
  private static final String HOSTILE = "=1+1 <b>&\"x_{y}\"";

  private static byte[] bytes(FigureFormat format, Figure figure) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.write(figure, 192, out);
    return out.toByteArray();
  }

  private static Document svg(Figure figure) throws Exception {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    return factory
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(bytes(FigureFormat.SVG, figure)));
  }

  private static Figure labelled(String name) {
    return Figure.of(
        "f",
        "F",
        Panel.of(
            Axis.of("γ (1/ms)"),
            Axis.of("g_{M}"),
            Layer.dots(Ink.MASK, of(1.5), of(2), of(1), of(3)).named(Markup.literal(name))));
  }

  private static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  @Test
  void anotherDecoderReadsThePngAsItWasDrawn() throws IOException {
    BufferedImage read =
        ImageIO.read(new ByteArrayInputStream(bytes(FigureFormat.PNG, Samples.grid())));
    assertEquals(List.of(1360, 1040), List.of(read.getWidth(), read.getHeight()));
    assertArrayEquals(pixels(new Drawing(Samples.grid()).toImage(2)), pixels(read));
  }

  @Test
  void svgKeepsTextAsTextWithLoweredSubscripts() throws Exception {
    NodeList nodes = svg(labelled(HOSTILE + " 漢字\u0001")).getElementsByTagName("text");
    Map<String, Element> texts = new HashMap<>();
    IntStream.range(0, nodes.getLength())
        .forEach(i -> texts.put(nodes.item(i).getTextContent().strip(), (Element) nodes.item(i)));
    assertTrue(
        texts.keySet().containsAll(List.of(HOSTILE + " 漢字", "γ (1/ms)")), texts.keySet()::toString);
    assertTrue(
        Double.parseDouble(texts.get("M").getAttribute("y"))
            > Double.parseDouble(texts.get("g").getAttribute("y")));
  }

  @Test
  void svgHoldsAMapWhoseEmptyCellsAreClear() throws Exception {
    Figure map =
        Figure.of(
            "f",
            "F",
            Panel.of(
                Axis.of("x"),
                Axis.of("y"),
                Layer.map("v", new Grid(of(0, 1, 2), of(0)), of(Double.NaN, 0, 1))));
    String link =
        ((Element) svg(map).getElementsByTagName("image").item(0)).getAttribute("xlink:href");
    BufferedImage image =
        ImageIO.read(
            new ByteArrayInputStream(
                Base64.getDecoder().decode(link.substring(link.indexOf(',') + 1))));
    assertEquals(0, image.getRGB(1, 5));
    assertEquals(0xfffde725, image.getRGB(image.getWidth() - 1, 5));
  }

  @Test
  void pdfHasTheFiguresSizeAndItsText() throws IOException {
    try (PDDocument pdf =
        Loader.loadPDF(bytes(FigureFormat.PDF, labelled(HOSTILE).withSize(384, 288)))) {
      assertEquals(4 * 72, pdf.getPage(0).getMediaBox().getWidth());
      assertEquals(3 * 72, pdf.getPage(0).getMediaBox().getHeight());
      String text = new PDFTextStripper().getText(pdf);
      assertTrue(text.contains(HOSTILE) && text.contains("γ (1/ms)"), text);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"漢字", "مرحبا", "Привет", "😀", "ɐ ẞ ⁻", "a\tb\u202e", "", " "})
  void pdfTakesAnyScript(String name) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(bytes(FigureFormat.PDF, labelled(name)))) {
      assertTrue(new PDFTextStripper().getText(pdf).contains("1/ms"));
    }
  }

  @Test
  void csvHasARowForEachPointAndRunsNoFormula() throws IOException {
    assertEquals(
        "panel,series,x_label,y_label,x,y,x_low,x_high,y_low,y_high,value\n1,'=1+1,γ (1/ms),g_M,1.5,2,,,1,3,\n",
        new String(bytes(FigureFormat.CSV, labelled("=1+1")), StandardCharsets.UTF_8));
  }

  @Test
  void svgIsTheSameInEveryLocale() throws IOException {
    Locale before = Locale.getDefault();
    byte[] plain = bytes(FigureFormat.SVG, Samples.grid());
    try {
      Locale.setDefault(Locale.GERMANY);
      assertArrayEquals(plain, bytes(FigureFormat.SVG, Samples.grid()));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void anImagePastTheLimitIsRefusedAndTheOldFileStays(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("f.png"), "old");
    assertThrows(
        BadInputException.class,
        () -> FigureFormat.PNG.write(labelled("").withSize(50_000, 50_000), file));
    assertEquals("old", Files.readString(file));
  }

  @Property(tries = 300, seed = "4")
  void literalTextComesBackAsItWas(
      @ForAll @Chars({'_', '^', '{', '}', 'a', '$', '\\'}) String text) {
    assertEquals(text, Markup.plain(Markup.literal(text)));
    assertTrue(
        Markup.runs(Markup.literal(text)).stream()
            .allMatch(run -> run.level() == Markup.Level.BASE && run.text().equals(text)));
  }
}
