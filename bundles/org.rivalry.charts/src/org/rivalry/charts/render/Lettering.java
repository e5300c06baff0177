package org.rivalry.charts.render;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.rivalry.charts.figure.Markup;

/** Measures and draws text with subscripts, at the same widths on every device. */
final class Lettering {
  private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");
  private static final double CAP_HEIGHT = 0.72;
  private static final double SCRIPT_SIZE = 0.75;
  private static final double SMALLEST_SIZE = 8;

  private record Piece(String text, Font font, double drop, double width) {}

  private final Font font;
  private final Font scriptFont;

  Lettering(String family, int style, double size) {
    font = new Font(family, style, 1).deriveFont((float) size);
    scriptFont = font.deriveFont((float) (size * SCRIPT_SIZE));
  }

  /** Whether a font is the theme's own, upright and not bold. */
  static boolean isRegular(Font font) {
    return font.isPlain() && Theme.FONT_FAMILIES.contains(font.getName());
  }

  double lineHeight() {
    return Math.ceil(1.2 * font.getSize2D());
  }

  double width(String text) {
    double width = 0;
    for (Piece piece : pieces(text)) {
      width += piece.width();
    }
    return width;
  }

  double widest(List<String> texts) {
    return texts.stream().mapToDouble(this::width).max().orElse(0);
  }

  /** Draws a line with a point of it on x and y: {@code across} and {@code up} run from 0 to 1. */
  void draw(Graphics2D g, String text, double x, double y, double across, double up) {
    double left = x - across * width(text);
    double baseline = y + up * CAP_HEIGHT * font.getSize2D();
    for (Piece piece : pieces(text)) {
      g.setFont(piece.font());
      g.drawString(piece.text(), (float) left, (float) (baseline + piece.drop()));
      left += piece.width();
    }
  }

  /** Draws lines centred on a point, smaller if they would be wider than the room. */
  void drawCentred(Graphics2D g, List<String> lines, double x, double y, double room) {
    Lettering fitted = fitting(lines, room);
    for (int i = 0; i < lines.size(); i++) {
      double offset = (i - (lines.size() - 1) / 2.0) * fitted.lineHeight();
      fitted.draw(g, fitted.shortened(lines.get(i), room), x, y + offset, 0.5, 0.5);
    }
  }

  /** As {@link #drawCentred}, to be read from the bottom up. */
  void drawUpright(Graphics2D g, List<String> lines, double x, double y, double room) {
    AffineTransform before = g.getTransform();
    g.translate(x, y);
    g.transform(AffineTransform.getQuadrantRotateInstance(-1));
    drawCentred(g, lines, 0, 0, room);
    g.setTransform(before);
  }

  /** This lettering, or a smaller one in which the lines fit, down to a size that can be read. */
  Lettering fitting(List<String> lines, double room) {
    double widest = widest(lines);
    if (widest <= room) {
      return this;
    }
    // Half sizes only, so that resizing a window does not fill the font cache.
    double size = Math.floor(2 * font.getSize2D() * room / widest) / 2;
    return new Lettering(font.getName(), font.getStyle(), Math.max(SMALLEST_SIZE, size));
  }

  /** The text on one line if it fits, and otherwise on the two lines that are most alike. */
  List<String> wrap(String text, double room) {
    List<String> best = text.isEmpty() ? List.of() : List.of(text.split("\n"));
    if (best.size() != 1 || width(text) <= room) {
      return best;
    }
    for (int at = text.indexOf(' '); at >= 0; at = text.indexOf(' ', at + 1)) {
      List<String> lines = List.of(text.substring(0, at), text.substring(at + 1));
      if (!isInScript(text, at) && widest(lines) < widest(best)) {
        best = lines;
      }
    }
    return best;
  }

  /** The text, cut and ended with an ellipsis if it is wider than the room. */
  String shortened(String text, double room) {
    double width = width(text);
    if (width <= room) {
      return text;
    }
    int end = (int) Math.max(0, Math.min(text.length(), 2 + text.length() * room / width));
    while (end > 0 && (isInScript(text, end) || width(text.substring(0, end) + "…") > room)) {
      end--;
    }
    return text.substring(0, end) + "…";
  }

  private static boolean isInScript(String text, int at) {
    int opened = Math.max(text.lastIndexOf("_{", at - 1), text.lastIndexOf("^{", at - 1));
    return opened >= 0 && text.indexOf('}', opened) >= at;
  }

  private List<Piece> pieces(String text) {
    List<Piece> pieces = new ArrayList<>();
    for (Markup.Run run : Markup.runs(text)) {
      String shown = UNPRINTABLE.matcher(run.text()).replaceAll(" ");
      Font chosen = run.level() == Markup.Level.BASE ? font : scriptFont;
      if (chosen.canDisplayUpTo(shown) >= 0) {
        // The logical font borrows glyphs from every font that the system has.
        chosen = new Font(Font.SANS_SERIF, font.getStyle(), 1).deriveFont(chosen.getSize2D());
      }
      double drop =
          switch (run.level()) {
            case BASE -> 0;
            case SUBSCRIPT -> 0.22 * font.getSize2D();
            case SUPERSCRIPT -> -0.36 * font.getSize2D();
          };
      pieces.add(
          new Piece(shown, chosen, drop, chosen.getStringBounds(shown, UNHINTED).getWidth()));
    }
    return pieces;
  }
}
