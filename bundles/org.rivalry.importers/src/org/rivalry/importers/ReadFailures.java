package org.rivalry.importers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipException;
import org.rivalry.common.BadInputException;

/** Puts the ways in which reading a file fails into words. */
final class ReadFailures {
  private static final int LONGEST_DETAIL = 160;

  private ReadFailures() {}

  static BadInputException explain(Throwable failure, String format) {
    if (failure instanceof BadInputException fault) {
      return fault;
    }
    if (failure instanceof UncheckedIOException unchecked) {
      return explain(Objects.requireNonNull(unchecked.getCause()), format);
    }
    BadInputException fault = inWords(failure, format);
    fault.initCause(failure);
    return fault;
  }

  static BadInputException unknownFormat(SourceFile file, List<String> formats) throws IOException {
    if (file.head(1).length == 0) {
      return new BadInputException("", "The file is empty.", "Copy or export it again.");
    }
    if (file.startsWith("\u00d0\u00cf\u0011\u00e0")) {
      return new BadInputException(
          "",
          "This is an old Office file (.xls), or a workbook with a password.",
          "Save it as .xlsx with no password, or as CSV.");
    }
    if (file.startsWith("PK\u0003\u0004")) {
      return new BadInputException(
          "",
          "This is a zip inside a zip, or a document that is not an Excel workbook.",
          "Unpack it, or save it as .xlsx or CSV.");
    }
    return new BadInputException(
        "",
        "Its content is in none of these formats: " + String.join(", ", formats) + ".",
        "Export it as CSV, or from MATLAB with save -v7.");
  }

  private static BadInputException inWords(Throwable failure, String format) {
    if (failure instanceof NoSuchFileException) {
      return new BadInputException("", "There is no such file or folder.", "Check the path.");
    }
    if (failure instanceof AccessDeniedException) {
      return new BadInputException("", "You may not read it.", "Change its permissions.");
    }
    if (failure instanceof OutOfMemoryError) {
      return new BadInputException(
          "",
          "Reading it needs more than the "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB of memory that Java has; a damaged file can cause this.",
          "If it is whole, give more with RIVALRY_JAVA_OPTIONS=-Xmx4g.");
    }
    if (failure instanceof ZipException
        && String.valueOf(failure.getMessage()).matches(".*(encrypted|compression method).*")) {
      return new BadInputException(
          "",
          "This zip has a password, or is packed by a rare method.",
          "Unpack it, and give its folder.");
    }
    String detail = Objects.toString(failure.getMessage(), "").replaceAll("[\\s\\p{C}]+", " ");
    boolean telling =
        failure instanceof IOException && !detail.isBlank() && !detail.contains("java.");
    return new BadInputException(
        "",
        (format.isEmpty() ? "The file" : "This " + format + " file")
            + " is damaged or cut short"
            + (telling
                ? " (" + detail.substring(0, Math.min(detail.length(), LONGEST_DETAIL)) + ")."
                : "."),
        "Copy or export it again from its source.");
  }
}
