package org.rivalry.charts.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;

/** Writes a report for a terminal. Its warnings are left to standard error. */
public final class TextReport {
  private final Writer out;
  private String gap = "";

  private TextReport(Writer out) {
    this.out = out;
  }

  /**
   * Returns the headings of the sections that were left out.
   *
   * @param withDetails whether collapsed sections are written too
   */
  public static List<String> write(Report report, boolean withDetails, Writer out)
      throws IOException {
    TextReport text = new TextReport(out);
    boolean hasAnswer = report.blocks().stream().anyMatch(Report.Answer.class::isInstance);
    if (!hasAnswer) {
      text.paragraph(report.title());
    }
    List<String> leftOut = new ArrayList<>();
    for (Report.Section section : report.sections()) {
      String heading = plain(section.heading().text());
      if (section.blocks().stream().noneMatch(TextReport::isWritten)) {
        continue;
      }
      if (section.heading().collapsed() && !withDetails) {
        leftOut.add(heading);
        continue;
      }
      if (!heading.isEmpty() && !text.gap.isEmpty() && !heading.equals(plain(report.title()))) {
        out.write("\n" + heading + "\n" + "-".repeat(heading.length()) + "\n");
        text.gap = "";
      }
      for (Report.Block block : section.blocks()) {
        text.write(block);
      }
    }
    return leftOut;
  }

  private static boolean isWritten(Report.Block block) {
    return block instanceof Report.Answer
        || block instanceof Report.Paragraph paragraph && !paragraph.warning()
        || block instanceof Report.Listing listing && listing.shown();
  }

  private void write(Report.Block block) throws IOException {
    if (block instanceof Report.Answer answer) {
      paragraph(answer.text().toString());
    } else if (block instanceof Report.Paragraph paragraph && !paragraph.warning()) {
      paragraph(paragraph.text());
    } else if (block instanceof Report.Note note) {
      out.write(plain(note.text().toString()).indent(2));
    } else if (block instanceof Report.Listing listing && listing.shown()) {
      TextTable.write(listing.table(), out);
      gap = "\n";
    }
  }

  private void paragraph(String text) throws IOException {
    if (!text.isEmpty()) {
      out.write(gap + plain(text) + "\n");
      gap = "\n";
    }
  }

  /** A file's text may be quoted, and must not be able to steer the terminal. */
  private static String plain(String markup) {
    return Markup.plain(markup).replaceAll("[\\p{Cc}&&[^\\n]]", " ");
  }
}
