package org.rivalry.data.source;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;

/** Leaves out the rows that meet every part, as in {@code accuracy=false&detected=true}. */
public record DropRule(List<Part> parts) {
  private static final Pattern PART = Pattern.compile("(?s)(.*?)(!=|<=|>=|==?|<|>)(.*)");

  /**
   * One comparison of a column with a value.
   *
   * @param sign one of {@code = != < > <= >=}
   */
  public record Part(String column, String sign, String value) {
    /** Whether it compares sizes, so that its value is a number. */
    public boolean comparesSizes() {
      return sign.startsWith("<") || sign.startsWith(">");
    }

    @Override
    public String toString() {
      return column + sign + value;
    }
  }

  public DropRule {
    parts = List.copyOf(parts);
  }

  /** Throws {@link BadInputException} unless the text is comparisons joined by ampersands. */
  public static DropRule of(String text) {
    return new DropRule(Stream.of(text.split("&&?", -1)).map(DropRule::part).toList());
  }

  private static Part part(String text) {
    Matcher found = PART.matcher(text);
    if (!found.matches() || found.group(1).isBlank()) {
      throw new BadInputException(
          "",
          "'" + text.strip() + "' does not compare a column with a value.",
          "Write COLUMN=VALUE, or with !=, < or >, and join parts with &, such as accuracy=false&rt<0.3.");
    }
    Part part =
        new Part(found.group(1).strip(), found.group(2).replace("==", "="), found.group(3).strip());
    if (part.comparesSizes()
        && !part.value().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
      throw new BadInputException(
          "",
          "'" + part.value() + "' is not a number.",
          "After "
              + part.sign()
              + " give a plain number in the column's own unit, such as rt<0.3.");
    }
    return part;
  }

  @Override
  public String toString() {
    return parts.stream().map(Part::toString).collect(Collectors.joining("&"));
  }
}
