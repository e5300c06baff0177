package org.rivalry.importers.internal.columns;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rivalry.common.text.Message;
import org.rivalry.common.text.Wording;
import org.rivalry.data.ContrastTrack;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;
import org.rivalry.data.text.PeriodsCsv;
import org.rivalry.importers.SourceFile;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.sheet.CellText;
import org.rivalry.importers.internal.sheet.Header;
import org.rivalry.importers.internal.sheet.NumberReader;
import org.rivalry.importers.internal.sheet.Sheet;

/** Says whose trial each row is of, and which rows make one trial. */
public final class TrialKeys {
  private static final Set<String> OWN_FACTORS =
      Set.of(ReportedTrial.PARTICIPANT, ReportedTrial.CONDITION, ReportedTrial.RATE, "rate");
  private static final Pattern WHOLE_WITH_DECIMALS = Pattern.compile("(\\d+)[.,]0+");

  private static final int MOST_NAMED = 6;

  private final Rows rows;
  private final boolean exact;
  private final String[] participants;
  private final List<String[]> trialParts = new ArrayList<>();
  private final Map<String, String[]> factors = new LinkedHashMap<>();
  private final double[] rates;
  private final int[] stretches;
  private final List<Integer> firstRows = new ArrayList<>();
  private final Map<List<String>, Map<String, String>> labelSets = new HashMap<>();
  private final Map<String, Integer> trialCounts = new HashMap<>();

  /**
   * @param rowPerTrial whether an empty cell means no value; otherwise it repeats the one above
   */
  public TrialKeys(Rows rows, SourceFile file, boolean rowPerTrial) {
    this.rows = rows;
    exact = rows.isOurs();
    participants = new String[rows.sheet().rows()];
    String[] named =
        rows.fields(Role.PARTICIPANT).stream()
            .map(field -> labels(field, true))
            .reduce(TrialKeys::joined)
            .orElse(participants);
    String current = "";
    for (int row = 0; row < participants.length; row++) {
      current = named == participants || named[row].isEmpty() ? current : named[row];
      current = current.isEmpty() ? participantOf(file) : current;
      participants[row] = current;
    }
    rows.fields(Role.TRIAL).forEach(field -> trialParts.add(labels(field, true)));
    rows.field(Role.CONDITION)
        .ifPresent(field -> factors.put(conditionName(field), labels(field, false)));
    for (String name : factorNames()) {
      factors.put(name, labels(rows.sheet().field(name), false));
    }
    double given = rows.options().number(Setting.RATE, Double.NaN);
    rates = rows.numbers(Role.RATE);
    if (!rowPerTrial) {
      fillDown();
    }
    Arrays.setAll(rates, row -> Double.isNaN(rates[row]) ? given : asRate(rates[row]));
    stretches = new int[rates.length];
    for (int row = 1; row < stretches.length; row++) {
      stretches[row] = stretches[row - 1] + (isSameTrial(row - 1, row) ? 0 : 1);
    }
  }

  /** Whether a row is of the same trial as the row above it. */
  public boolean continues(int row) {
    return row > 0 && stretches[row] == stretches[row - 1];
  }

  /** Whether two rows are of one trial, wherever in the table they are. */
  public boolean together(int a, int b) {
    return stretches[a] == stretches[b] || isSameTrial(a, b);
  }

  /** The row at which each trial began that {@link #trial} has made. */
  public List<Integer> firstRows() {
    return firstRows;
  }

  /**
   * Rates that differ by rounding are one level. Those that the product wrote come back as they
   * were.
   */
  private double asRate(double value) {
    return exact ? value : CellText.rounded(Math.abs(value));
  }

  private boolean isSameTrial(int a, int b) {
    return sameName(a, b) && differingFactor(a, b).isEmpty();
  }

  /** Whether the file says where trials begin. */
  public boolean namesTrials() {
    return rows.listed() || !trialParts.isEmpty();
  }

  /** Whether two rows have the same participant and trial, whatever their conditions. */
  public boolean sameName(int a, int b) {
    for (String[] part : trialParts) {
      if (!part[a].equals(part[b])) {
        return false;
      }
    }
    return participants[a].equals(participants[b])
        && (!rows.listed()
            || rows.sheet().line().applyAsInt(a) == rows.sheet().line().applyAsInt(b));
  }

  /** The first factor in which two rows differ; empty if there is none. */
  public String differingFactor(int a, int b) {
    for (Map.Entry<String, String[]> factor : factors.entrySet()) {
      if (!factor.getValue()[a].equals(factor.getValue()[b])) {
        return factor.getKey();
      }
    }
    return Double.compare(rates[a], rates[b]) == 0 ? "" : "rate";
  }

  /** The stretches of consecutive rows, out of these, that belong to one trial. */
  public List<int[]> runs(int[] used) {
    List<int[]> runs = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= used.length; i++) {
      if (i == used.length || !together(used[i - 1], used[i])) {
        runs.add(Arrays.copyOfRange(used, start, i));
        start = i;
      }
    }
    return runs;
  }

  /** Equal for the rows of one trial, wherever in the table they are. */
  public List<Object> identity(int row) {
    return List.of(participants[row], name(row), levels(row), rates[row], rows.listed() ? row : 0);
  }

  public boolean sameParticipant(int a, int b) {
    return participants[a].equals(participants[b]);
  }

  /** The trial that begins at a row. */
  public ReportedTrial trial(int row, List<Period> periods) {
    firstRows.add(row);
    String name =
        trialParts.isEmpty()
            ? trialCounts.merge(participants[row], 1, Integer::sum).toString()
            : name(row);
    Map<String, String> labels = labelSets.computeIfAbsent(levels(row), this::labelsOf);
    return new ReportedTrial(
        participants[row], name, labels, rates[row], periods, ContrastTrack.NONE);
  }

  private String name(int row) {
    return trialParts.size() == 1
        ? trialParts.get(0)[row]
        : trialParts.stream().map(part -> part[row]).collect(Collectors.joining("/"));
  }

  private List<String> levels(int row) {
    List<String> levels = new ArrayList<>(factors.size());
    factors.values().forEach(all -> levels.add(all[row]));
    return levels;
  }

  private Map<String, String> labelsOf(List<String> levels) {
    Map<String, String> labels = new HashMap<>();
    List<String> names = List.copyOf(factors.keySet());
    for (int i = 0; i < names.size(); i++) {
      labels.put(names.get(i), levels.get(i));
    }
    labels.values().removeIf(String::isEmpty);
    return Map.copyOf(labels);
  }

  /** A contrast that was taken for the condition keeps its name, which says more on an axis. */
  private String conditionName(Sheet.Field field) {
    boolean contrast = Header.namesOf(Role.CONTRAST).contains(Header.of(field.name()).stem());
    return contrast && !rows.isGiven(Role.CONDITION) ? field.name() : ReportedTrial.CONDITION;
  }

  private List<String> factorNames() {
    List<String> names = new ArrayList<>(rows.options().by());
    if (OwnTables.isPeriods(rows.sheet())) {
      List<String> all = rows.sheet().names();
      all.subList(2, all.size() - PeriodsCsv.PERIOD_COLUMNS.size()).stream()
          .filter(name -> rows.options().by().stream().noneMatch(name::equalsIgnoreCase))
          .forEach(names::add);
    }
    names.removeIf(name -> OWN_FACTORS.contains(name.toLowerCase(Locale.ROOT)));
    return names;
  }

  private String participantOf(SourceFile file) {
    if (!rows.isGiven(Role.PARTICIPANT) || rows.has(Role.PARTICIPANT)) {
      rows.log()
          .guess(
              Message.of(
                  "The participant is taken from the file's name.",
                  Flags.changeWith(Flags.column(Role.PARTICIPANT))));
    }
    return file.participant();
  }

  /** A column's values, each in the spelling in which it first comes. */
  private String[] labels(Sheet.Field field, boolean isName) {
    Map<String, String> byCell = new HashMap<>();
    Map<String, String> byFolded = new HashMap<>();
    String[] labels = new String[rows.sheet().rows()];
    Set<String> joinedByCase = new LinkedHashSet<>();
    UnaryOperator<String> spell =
        cell -> {
          String label = isName ? asName(cell) : asLevel(named(field, cell));
          String first = byFolded.computeIfAbsent(sameSpelling(label), key -> label);
          if (!first.equals(label) && first.equalsIgnoreCase(label)) {
            joinedByCase.addAll(List.of("'" + first + "'", "'" + label + "'"));
          }
          return first;
        };
    String above = "";
    for (int row = 0; row < labels.length; row++) {
      String cell = field.cell(row);
      labels[row] =
          row > 0 && cell.equals(above) ? labels[row - 1] : byCell.computeIfAbsent(cell, spell);
      above = cell;
    }
    if (!joinedByCase.isEmpty() && !rows.isGiven(Setting.LETTER_CASE)) {
      rows.log()
          .warn(
              Message.format(
                  "In '%s', values that differ only by letter case are taken for one: %s. If they are different, give %s.",
                  field.name(),
                  Wording.abridged(List.copyOf(joinedByCase), MOST_NAMED, ", "),
                  Flags.of(Setting.LETTER_CASE, "keep")));
    }
    return labels;
  }

  private static String[] joined(String[] first, String[] second) {
    Map<List<String>, String> shared = new HashMap<>();
    Arrays.setAll(
        first,
        row ->
            first[row].isEmpty()
                ? ""
                : shared.computeIfAbsent(
                    List.of(first[row], second[row]), parts -> String.join("/", parts)));
    return first;
  }

  /** A number stands for its value label, unless that is a sentence. */
  private static String named(Sheet.Field field, String cell) {
    return field
        .label(cell)
        .filter(label -> cell.matches("[-\\d.]+") && label.length() <= 40)
        .orElse(cell);
  }

  /** Case, full-width characters and a full stop at the end tell no two names apart. */
  private String sameSpelling(String label) {
    String composed = Normalizer.normalize(label, Normalizer.Form.NFKC);
    String plain =
        rows.options().text(Setting.LETTER_CASE).equals("keep")
            ? composed
            : composed.toLowerCase(Locale.ROOT);
    return plain.length() > 1 && plain.endsWith(".")
        ? plain.substring(0, plain.length() - 1)
        : plain;
  }

  /** NA may be initials, and 1.10 is not 1.1. */
  private static String asName(String cell) {
    if (cell.chars().allMatch(Character::isDigit)) {
      return cell;
    }
    return cell.equalsIgnoreCase("n/a")
        ? ""
        : WHOLE_WITH_DECIMALS.matcher(cell).matches() ? CellText.fold(cell) : CellText.tidy(cell);
  }

  /** A cell as the level of a factor; empty if it has none. */
  public static String asLevel(String cell) {
    if (CellText.isMissing(cell) && !cell.equalsIgnoreCase("none")) {
      return "";
    }
    String folded = CellText.fold(cell);
    return Double.isNaN(NumberReader.plain(folded)) ? CellText.tidy(cell) : folded;
  }

  /** People write a trial's number and conditions in its first row only, or merge the cells. */
  private void fillDown() {
    for (int row = 1; row < participants.length; row++) {
      for (String[] part : trialParts) {
        if (part[row].isEmpty() && !part[row - 1].isEmpty() && sameParticipant(row - 1, row)) {
          part[row] = part[row - 1];
          rows.log().guess("A row that names no trial belongs to the trial above it.");
        }
      }
      fill(row, row - 1);
    }
    for (int row = participants.length - 2; row >= 0 && namesTrials(); row--) {
      fill(row, row + 1);
    }
  }

  private void fill(int row, int neighbour) {
    if (sameName(neighbour, row)) {
      for (String[] levels : factors.values()) {
        levels[row] = levels[row].isEmpty() ? levels[neighbour] : levels[row];
      }
      rates[row] = Double.isNaN(rates[row]) ? rates[neighbour] : rates[row];
    }
  }
}
