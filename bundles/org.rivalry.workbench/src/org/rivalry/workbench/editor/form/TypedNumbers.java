package org.rivalry.workbench.editor.form;

import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;

/**
 * Turns numbers as people type them into the form that files use. A decimal comma is accepted in
 * every locale; whatever could be read in two ways is refused with both readings.
 */
final class TypedNumbers {
  private static final Pattern LIKE_THOUSANDS =
      Pattern.compile("([-+−]?[1-9]\\d{0,2})([.,])(\\d{3})(?![\\d.,eE]).*");

  private final boolean pointGroups;

  TypedNumbers(Locale locale) {
    pointGroups = DecimalFormatSymbols.getInstance(locale).getGroupingSeparator() == '.';
  }

  /** One number, perhaps with a unit, with its decimal comma made a point. */
  String one(String typed) {
    String text = typed.replaceAll("^\\h+|\\h+$", "");
    if (text.isEmpty()) {
      throw new BadInputException(
          "", "This is empty.", "Type a number, or press Esc to get the last one back.");
    }
    Matcher parts = LIKE_THOUSANDS.matcher(text);
    if (parts.matches() && (pointGroups || parts.group(2).equals(","))) {
      String whole = parts.group(1) + parts.group(3);
      String decimal = parts.group(1) + "." + parts.group(3);
      String plain = decimal.endsWith("0") ? decimal.replaceFirst("\\.?0+$", "") : decimal + "0";
      throw new BadInputException(
          "", "'" + text + "' can be read in two ways.", "Write " + whole + " or " + plain + ".");
    }
    if (text.chars().filter(each -> each == ',' || each == '.').count() > 1) {
      throw new BadInputException(
          "",
          "'" + text + "' has more than one point or comma.",
          "Write it without separators for thousands.");
    }
    return text.replace(',', '.');
  }

  /** Numbers separated by semicolons, spaces or, where that is plain, commas. */
  List<String> many(String typed) {
    String text = typed.strip().replaceFirst("[,;]$", "").replaceAll("(?<=\\d)\\h+(?=\\p{L})", "");
    if (text.matches("[-+−]?\\d+(,\\d+)+[^\\s;]*|(.*\\D)?\\d+\\h0\\d\\d\\b.*")
        && !text.contains(".")) {
      throw new BadInputException(
          "",
          "'" + text + "' can be read in more than one way.",
          "Put semicolons between the values, and nothing between thousands; give a single value a decimal point.");
    }
    String[] items = text.split("\\h*;\\h*|,?\\h+");
    return Stream.of(items.length > 1 ? items : text.split(",", -1)).map(this::one).toList();
  }
}
