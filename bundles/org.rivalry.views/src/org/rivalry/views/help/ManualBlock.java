package org.rivalry.views.help;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A part of a page of the manual. */
sealed interface ManualBlock {
  /**
   * Text in one style.
   *
   * @param link where it leads, or empty
   */
  record TextRun(String text, boolean bold, boolean italic, boolean code, String link) {
    static final TextRun PLAIN = new TextRun("", false, false, false, "");

    TextRun withText(String other) {
      return new TextRun(other, bold, italic, code, link);
    }

    static String textOf(List<TextRun> all) {
      return all.stream().map(TextRun::text).collect(Collectors.joining());
    }
  }

  /** All its text, for a search. */
  List<TextRun> runs();

  /** Its anchor is the one that GitHub gives it. */
  record Heading(int level, List<TextRun> runs, String anchor) implements ManualBlock {}

  /**
   * A paragraph.
   *
   * @param depth how many lists and quotations it is in
   * @param marker the bullet or number of a list's item, or empty
   */
  record Paragraph(List<TextRun> runs, int depth, String marker) implements ManualBlock {}

  /** Lines to type, or that a command prints. */
  record CodeBlock(String text) implements ManualBlock {
    @Override
    public List<TextRun> runs() {
      return List.of(new TextRun(text, false, false, true, ""));
    }
  }

  /** A table, whose first row has the headings. */
  record Table(List<List<List<TextRun>>> rows) implements ManualBlock {
    @Override
    public List<TextRun> runs() {
      return rows.stream()
          .flatMap(List::stream)
          .flatMap(cell -> Stream.concat(cell.stream(), Stream.of(TextRun.PLAIN.withText(" "))))
          .toList();
    }
  }

  /** An image, with its alternative text. */
  record Image(String file, List<TextRun> runs) implements ManualBlock {}
}
