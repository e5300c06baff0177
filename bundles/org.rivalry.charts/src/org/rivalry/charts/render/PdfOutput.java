package org.rivalry.charts.render;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.text.AttributedCharacterIterator;
import java.text.CharacterIterator;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Markup;

/**
 * Writes a one-page PDF of the figure's size. Text is set in the Liberation Sans that comes with
 * PDFBox, which is embedded; bold text, other families and scripts that the font lacks become
 * outlines.
 */
final class PdfOutput {
  private static final float POINTS_PER_MM = 72 / 25.4f;
  private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  private PdfOutput() {}

  static void write(Drawing drawing, double resolution, OutputStream out) throws IOException {
    Figure figure = drawing.figure();
    PDRectangle size =
        new PDRectangle(
            (float) Millimetres.of(figure.width()) * POINTS_PER_MM,
            (float) Millimetres.of(figure.height()) * POINTS_PER_MM);
    try (PDDocument pdf = new PDDocument();
        InputStream font = PDDocument.class.getResourceAsStream(FONT);
        EmbeddedText text = new EmbeddedText(PDType0Font.load(pdf, font))) {
      PDPage page = new PDPage(size);
      pdf.addPage(page);
      pdf.getDocumentInformation().setTitle(Markup.plain(figure.title()));
      PdfBoxGraphics2D g = new PdfBoxGraphics2D(pdf, size);
      g.setFontTextDrawer(text);
      g.scale(size.getWidth() / figure.width(), size.getHeight() / figure.height());
      drawing.draw(g, resolution);
      g.dispose();
      try (PDPageContentStream content = new PDPageContentStream(pdf, page)) {
        content.drawForm(g.getXFormObject());
      }
      pdf.save(out);
    }
  }

  @NonNullByDefault({})
  private static final class EmbeddedText extends PdfBoxGraphics2DFontTextDrawer {
    private final PDFont regular;

    EmbeddedText(PDFont regular) {
      this.regular = regular;
    }

    /** The font on the screen may have glyphs that the embedded one lacks. */
    @Override
    public boolean canDrawText(AttributedCharacterIterator text, IFontTextDrawerEnv environment)
        throws IOException, FontFormatException {
      StringBuilder letters = new StringBuilder();
      for (char each = text.first(); each != CharacterIterator.DONE; each = text.next()) {
        letters.append(each);
      }
      text.first();
      try {
        regular.encode(letters.toString());
      } catch (IllegalArgumentException noGlyph) {
        return false;
      }
      return super.canDrawText(text, environment);
    }

    @Override
    protected boolean hasDynamicFontMapping() {
      return true;
    }

    @Override
    protected PDFont mapFont(Font font, IFontTextDrawerEnv environment) {
      return Lettering.isRegular(font) ? regular : null;
    }
  }
}
