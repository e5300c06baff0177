package org.rivalry.importers.internal;

import org.rivalry.common.BadInputException;

/** The sizes past which input is refused. Real files stay far below them. */
public final class Limits {
  public static final long FILE_BYTES = 512L << 20;

  /** What one zip, workbook, MAT or R file may unpack to. */
  private static final long UNPACKED_BYTES = 1024L << 20;

  public static final int FILES = 20_000;
  private static final int ROWS = 10_000_000;
  public static final int COLUMNS = 16_384;
  private static final long CELLS = 200_000_000;

  private Limits() {}

  /** Throws {@link BadInputException} if a file is too large. */
  public static void checkSize(long bytes) {
    if (bytes > FILE_BYTES) {
      throw tooLarge("is larger than " + (FILE_BYTES >> 20) + " MB");
    }
  }

  /** Throws {@link BadInputException} if a file unpacks to too much. */
  public static void checkUnpacked(double bytes) {
    if (bytes > UNPACKED_BYTES) {
      throw tooLarge("unpacks to more than " + (UNPACKED_BYTES >> 20) + " MB");
    }
  }

  /** Throws {@link BadInputException} if a table is too large. */
  public static void checkTable(long rows, int columns) {
    if (rows > ROWS) {
      throw tooLarge("has more than " + ROWS + " rows");
    }
    if (columns > COLUMNS) {
      throw tooLarge("has more than " + COLUMNS + " columns");
    }
  }

  /** For a format in which an empty cell takes no room. */
  public static void checkCells(long cells) {
    if (cells > CELLS) {
      throw tooLarge("has more than " + CELLS + " cells");
    }
  }

  private static BadInputException tooLarge(String excess) {
    return new BadInputException(
        "",
        "The file " + excess + ", which is the limit.",
        "Save only the reports, or split them into several files.");
  }
}
