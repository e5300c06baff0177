package org.rivalry.charts.render;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import org.rivalry.charts.figure.Figure;
import org.rivalry.common.BadInputException;
import org.rivalry.common.CsvOutput;
import org.rivalry.common.Numbers;
import org.rivalry.common.io.AtomicFile;

/** The kinds of file that a figure is written as, each drawn anew at the figure's size. */
public enum FigureFormat {
  PNG,
  SVG,
  PDF,
  CSV;

  /** The resolution that journals ask for, in dots per inch. */
  public static final int PRINT_DPI = 300;

  /** A figure's own pixels to the inch. */
  public static final int PIXELS_PER_INCH = 96;

  /** The most pixels in a PNG, which take 160 MB while it is drawn. */
  public static final long MAX_PIXELS = 40_000_000;

  /** The ending of a file's name, without the dot. */
  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Writes the file whole or not at all, at {@link #PRINT_DPI}. */
  public void write(Figure figure, Path file) throws IOException {
    AtomicFile.write(file, out -> write(figure, PRINT_DPI, out));
  }

  /**
   * @param dotsPerInch the resolution of a PNG, and of the maps and dense lines in SVG and PDF
   * @throws BadInputException if that makes more than {@link #MAX_PIXELS}
   */
  public void write(Figure figure, int dotsPerInch, OutputStream out) throws IOException {
    check(figure, dotsPerInch);
    double scale = (double) dotsPerInch / PIXELS_PER_INCH;
    switch (this) {
      case PNG -> PngOutput.write(new Drawing(figure).toImage(scale), dotsPerInch, out);
      case SVG -> SvgOutput.write(new Drawing(figure), scale, out);
      case PDF -> PdfOutput.write(new Drawing(figure), scale, out);
      case CSV ->
          AtomicFile.utf8(text -> CsvOutput.write(FigureTable.of(figure), text)).writeTo(out);
    }
  }

  /** Throws {@link BadInputException} if the figure is too large to draw at a resolution. */
  public void check(Figure figure, int dotsPerInch) {
    double scale = (double) dotsPerInch / PIXELS_PER_INCH;
    double pixels = scale * figure.width() * scale * figure.height();
    if (this != CSV && pixels > MAX_PIXELS) {
      throw new BadInputException(
          "",
          "The image would have "
              + Numbers.forPeople(pixels / 1e6, 3)
              + " million pixels, and the limit is "
              + MAX_PIXELS / 1_000_000
              + " million.",
          "Choose a smaller size or a lower resolution.");
    }
  }
}
