package org.rivalry.views.help;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A part of a page of the manual. */
sealed interface ManualBlock {
  /**
   * Text of one look.
   *
   * @param link where it leads, or empty
   */
  record Words(String text, boolean bold, boolean italic, boolean code, String link) {
    static final Words PLAIN = new Words("", false, false, false, "");

    Words saying(String other) {
      return new Words(other, bold, italic, code, link);
    }

    static String textOf(List<Words> all) {
      return all.stream().map(Words::text).collect(Collectors.joining());
    }
  }

  /** All its words, for a search. */
  List<Words> words();

  /** Its anchor is the one that GitHub gives it. */
  record Title(int level, List<Words> words, String anchor) implements ManualBlock {}

  /**
   * A paragraph.
   *
   * @param depth how many lists and quotations it is in
   * @param marker the bullet or number of a list's item, or empty
   */
  record Prose(List<Words> words, int depth, String marker) implements ManualBlock {}

  /** Lines to type, or that a command prints. */
  record Listing(String text) implements ManualBlock {
    @Override
    public List<Words> words() {
      return List.of(new Words(text, false, false, true, ""));
    }
  }

  /** A table, whose first row has the headings. */
  record Rows(List<List<List<Words>>> rows) implements ManualBlock {
    @Override
    public List<Words> words() {
      return rows.stream()
          .flatMap(List::stream)
          .flatMap(cell -> Stream.concat(cell.stream(), Stream.of(Words.PLAIN.saying(" "))))
          .toList();
    }
  }

  /** An image, with the words that stand in for it. */
  record Illustration(String file, List<Words> words) implements ManualBlock {}
}
