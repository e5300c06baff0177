package org.rivalry.importers;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.rivalry.common.BadInputException;
import org.rivalry.importers.internal.DamagedFileException;

/** Puts the ways in which reading a file fails into words. */
final class ReadFailures {
  private static final int LONGEST_DETAIL = 160;

  /** These meet damage and what they do not know alike, with any exception. */
  private static final Pattern READING_LIBRARY =
      Pattern.compile(
          "us\\.hebi|io\\.jhdf|org\\.dhatim|com\\.fasterxml|org\\.apache\\.commons\\.compress");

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
    if (file.startsWith("(\u00b5/\u00fd")) {
      return new BadInputException(
          "",
          "This file is packed with zstd, which is not read.",
          "Unpack it, or save it again in R with compress = 'gzip'.");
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
              + " MB of memory that Java has.",
          "Give more with RIVALRY_JAVA_OPTIONS=-Xmx4g.");
    }
    if (failure instanceof ZipException
        && String.valueOf(failure.getMessage()).matches(".*(encrypted|compression method).*")) {
      return new BadInputException(
          "",
          "This zip has a password, or is packed by a rare method.",
          "Unpack it, and give its folder.");
    }
    return blame(failure, format.isEmpty() ? "The file" : "This " + format + " file");
  }

  /** Damage is claimed only on evidence: a checksum, an early end, or a broken rule. */
  private static BadInputException blame(Throwable failure, String file) {
    if (failure instanceof DamagedFileException
        || failure instanceof ZipException
        || failure instanceof EOFException) {
      return new BadInputException(
          "",
          file + " is damaged or cut short" + detail(failure),
          "Copy or export it again from its source.");
    }
    String thrower = thrower(failure);
    if (READING_LIBRARY.matcher(thrower).lookingAt()) {
      return new BadInputException(
          "",
          file + " holds something that Rivalry Workbench cannot read" + detail(failure),
          "Save it again from the program that made it, or as CSV. If that program opens it,"
              + " the fault is Rivalry Workbench's: please report it.");
    }
    if (failure instanceof IOException) {
      return new BadInputException(
          "",
          "It could not be read" + detail(failure),
          "Check that its disk is connected and that no program is writing it, then try again.");
    }
    return new BadInputException(
        "",
        "Rivalry Workbench failed while reading it. This is a fault of the product, not of the file"
            + (" (" + failure.getClass().getSimpleName() + " " + thrower).stripTrailing()
            + ").",
        "Please report it with this message. The same data in another format may be read.");
  }

  /** The innermost code on the stack that is not Java's own; empty if that is not known. */
  private static String thrower(Throwable failure) {
    return Stream.of(failure.getStackTrace())
        .filter(frame -> !frame.getClassName().matches("(javax?|jdk|sun)\\..*"))
        .findFirst()
        .map(frame -> frame.getClassName() + ":" + frame.getLineNumber())
        .orElse("");
  }

  private static String detail(Throwable failure) {
    String detail = Objects.toString(failure.getMessage(), "").replaceAll("[\\s\\p{C}]+", " ");
    return failure instanceof IOException && !detail.isBlank() && !detail.contains("java.")
        ? " (" + detail.substring(0, Math.min(detail.length(), LONGEST_DETAIL)) + ")."
        : ".";
  }
}
