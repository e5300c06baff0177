package org.rivalry.statistics;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rivalry.charts.style.Axes;
import org.rivalry.charts.style.LevelStyles;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Spelling;
import org.rivalry.common.text.Term;
import org.rivalry.common.text.Wording;
import org.rivalry.data.DataSet;
import org.rivalry.data.ReportedTrial;

/** A way to group trials, such as by condition or by rate, with its levels in order. */
public record Factor(String name, List<Level> levels) {
  private static final Pattern CODE = Pattern.compile("(?i)[-+.,e\\d]+|[a-z]|true|false|yes|no");

  /** Its levels as people are shown them: a control first. Files keep the natural order. */
  public List<Level> ordered() {
    return levels.stream().sorted(Comparator.comparing(Level::name, LevelStyles.ORDER)).toList();
  }

  /** Its name for people. */
  public String label() {
    return labelOf(name);
  }

  /** Its name within a sentence. */
  public String noun() {
    return isRate() ? "rate" : name;
  }

  /** A level within a sentence. One that is a number or a code does not speak for itself. */
  public String phrase(String level) {
    if (isRate()) {
      return level + " dB/s";
    }
    return CODE.matcher(level).matches() ? name + " " + level : level;
  }

  public boolean isRate() {
    return name.equals(ReportedTrial.RATE);
  }

  /**
   * The name in a data set of the factor that a user typed, in any letter case.
   *
   * @throws BadInputException with no place, if no trial has it
   */
  public static String nameIn(DataSet data, String asked) {
    List<String> known =
        Stream.concat(Stream.of(ReportedTrial.PARTICIPANT), data.factors().stream()).toList();
    String name = asked.equalsIgnoreCase("rate") ? ReportedTrial.RATE : asked;
    return known.stream()
        .filter(name::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "", "No trial has a '" + asked + "'.", Spelling.suggest(asked, known)));
  }

  /** A factor's name in files, and its label for people. */
  public static Term cellOf(String name) {
    return new Term(name, labelOf(name));
  }

  public static String labelOf(String name) {
    return name.equals(ReportedTrial.RATE) ? Axes.RATE.label() : Wording.capitalised(name);
  }
}
