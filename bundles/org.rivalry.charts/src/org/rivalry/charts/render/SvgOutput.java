package org.rivalry.charts.render;

import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.DefaultImageHandler;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.rivalry.charts.figure.Figure;
import org.rivalry.common.Numbers;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Writes SVG in which text is text, for a drawing program to edit. */
final class SvgOutput {

  private SvgOutput() {}

  static void write(Drawing drawing, double resolution, OutputStream stream) throws IOException {
    Figure figure = drawing.figure();
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(newDocument());
    context.setComment(null);
    context.setPrecision(4);
    context.setImageHandler(new EmbeddedImages());
    SVGGraphics2D g = new SVGGraphics2D(context, false);
    drawing.draw(g, resolution);
    Element root = g.getRoot();
    root.setAttribute("width", Numbers.forFile(Millimetres.of(figure.width())) + "mm");
    root.setAttribute("height", Numbers.forFile(Millimetres.of(figure.height())) + "mm");
    root.setAttribute("viewBox", "0 0 " + figure.width() + " " + figure.height());
    nameFonts(root, fontsOf(figure.style().font()));
    // Batik would hide why a write to the stream failed, such as a full disk.
    StringWriter text = new StringWriter();
    g.stream(root, text, false, true);
    stream.write(text.toString().getBytes(StandardCharsets.UTF_8));
    stream.flush();
  }

  private static Document newDocument() {
    try {
      return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("This Java cannot make an XML document", e);
    }
  }

  private static String fontsOf(String family) {
    return Stream.concat(Typeface.namesFor(family).stream(), Theme.FONT_FAMILIES.stream())
            .distinct()
            .map(name -> "'" + name.replaceAll("['\\\\\\p{Cc}]", "") + "', ")
            .collect(Collectors.joining())
        + "sans-serif";
  }

  /** Batik names the font of this machine, which the reader's may lack. */
  private static void nameFonts(Element element, String fonts) {
    if (element.hasAttribute("font-family")) {
      element.setAttribute("font-family", fonts);
    }
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element inner) {
        nameFonts(inner, fonts);
      }
    }
  }

  /** Puts a map's image into the file. Batik's own handler needs its codec library. */
  @NonNullByDefault({})
  private static final class EmbeddedImages extends DefaultImageHandler {
    @Override
    protected void handleHREF(Image image, Element element, SVGGeneratorContext context)
        throws SVGGraphics2DIOException {
      ByteArrayOutputStream png = new ByteArrayOutputStream();
      try {
        PngOutput.write((BufferedImage) image, FigureFormat.PRINT_DPI, png);
      } catch (IOException e) {
        throw new SVGGraphics2DIOException(e);
      }
      element.setAttributeNS(
          XLINK_NAMESPACE_URI,
          XLINK_HREF_QNAME,
          "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray()));
    }
  }
}
