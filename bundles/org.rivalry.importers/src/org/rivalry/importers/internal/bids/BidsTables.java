package org.rivalry.importers.internal.bids;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rivalry.common.text.TextEncoding;

/** Finds what a data set says of its events files: their factors, and their sidecars. */
public final class BidsTables {
  static final String PARTICIPANTS = "participants.tsv";
  static final String SESSIONS = "_sessions.tsv";
  private static final Map<String, String> LONG_NAMES =
      Map.of("ses", "session", "acq", "acquisition");

  /** Reads a file by its whole path; one that is not there has no bytes. */
  public interface Store {
    byte[] read(String location) throws IOException;
  }

  private final Store store;
  private final Function<String, List<String>> listing;
  private final Map<String, Map<String, BidsName>> sidecars = new HashMap<>();
  private final Map<String, List<List<String>>> tables = new HashMap<>();

  /**
   * @param listing gives the names in a folder
   */
  public BidsTables(Store store, Function<String, List<String>> listing) {
    this.store = store;
    this.listing = listing;
  }

  /** The sidecars that a table inherits, from the data set's folder down to its own. */
  public List<String> sidecarsOf(String location) {
    Optional<BidsName> table = BidsName.of(location).filter(BidsName::isTable);
    List<String> found = new ArrayList<>();
    int end = table.map(name -> name.root().length()).orElse(0);
    for (; end > 0; end = location.indexOf('/', end) + 1) {
      sidecars
          .computeIfAbsent(location.substring(0, end), this::sidecarsIn)
          .forEach(
              (sidecar, name) -> {
                if (name.appliesTo(table.get())) {
                  found.add(sidecar);
                }
              });
    }
    return found;
  }

  /** A shorter name has fewer entities, and so comes first, to be overridden. */
  private Map<String, BidsName> sidecarsIn(String folder) {
    Map<String, BidsName> names =
        new TreeMap<>(Comparator.comparingInt(String::length).thenComparing(String::compareTo));
    for (String file : listing.apply(folder)) {
      BidsName.ofSidecar(file).ifPresent(name -> names.put(folder + file, name));
    }
    return names;
  }

  /**
   * @param start the file's first bytes, as its own columns go before any factor of their name
   */
  public FileFactors factorsOf(String location, byte[] start) throws IOException {
    Optional<BidsName> found = BidsName.of(location).filter(BidsName::isTable);
    if (found.isEmpty()) {
      return FileFactors.NONE;
    }
    BidsName name = found.get();
    Map<String, String> levels = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    Map<String, String> doubts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    String participant = name.participant();
    add(name.root() + PARTICIPANTS, "participant_id", participant, levels, doubts);
    if (name.entities().containsKey("ses")) {
      String sessions = name.root() + participant + "/" + participant + SESSIONS;
      add(sessions, "session_id", "ses-" + name.entity("ses"), levels, doubts);
    }
    name.entities()
        .forEach(
            (entity, level) -> {
              levels.put(entity, level);
              levels.putIfAbsent(LONG_NAMES.getOrDefault(entity, entity), level);
            });
    levels.put("participant", participant);
    levels.put("participant_id", participant);
    String header = new String(start, TextEncoding.of(start).charset()).split("\\R", 2)[0];
    rows(header).forEach(names -> names.forEach(levels::remove));
    return new FileFactors(levels, doubts);
  }

  /** Adds the cells of the row that has this id, and a doubt for each that is not certain. */
  private void add(
      String location,
      String key,
      String id,
      Map<String, String> levels,
      Map<String, String> doubts)
      throws IOException {
    if (!tables.containsKey(location)) {
      byte[] bytes = store.read(location);
      tables.put(location, rows(new String(bytes, TextEncoding.of(bytes).charset())));
    }
    List<List<String>> table = tables.getOrDefault(location, List.of());
    List<String> header =
        table.stream()
            .filter(row -> row.stream().anyMatch(key::equalsIgnoreCase))
            .findFirst()
            .orElse(table.isEmpty() ? List.of() : table.get(0));
    int ids = Math.max(0, header.stream().map(BidsTables::lower).toList().indexOf(key));
    List<List<String>> own =
        table.stream().filter(row -> bare(cell(row, ids)).equals(bare(id))).toList();
    String file = location.substring(location.lastIndexOf('/') + 1);
    for (int i = 0; i < header.size(); i++) {
      int column = i;
      List<String> values = own.stream().map(row -> cell(row, column)).distinct().toList();
      levels.put(
          header.get(i), values.size() == 1 ? firstSpelling(values.get(0), table, column) : "");
      if (values.size() != 1 || values.get(0).isEmpty()) {
        String count = values.size() > 1 ? "more than one" : "no";
        doubts.put(header.get(i), "%s gives %s %s '%s'".formatted(file, id, count, header.get(i)));
      }
    }
    levels.remove("");
  }

  private static String firstSpelling(String level, List<List<String>> table, int column) {
    return table.stream()
        .skip(1)
        .map(row -> cell(row, column))
        .filter(level::equalsIgnoreCase)
        .findFirst()
        .orElse(level);
  }

  /** Spreadsheets drop the prefix of sub-01, and then its zero. */
  private static String bare(String id) {
    return lower(id).replaceFirst("^(sub-|ses-)?0*(?=.)", "");
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  private static String cell(List<String> row, int column) {
    return column < row.size() && !row.get(column).matches("(?i)n/a|na|nan") ? row.get(column) : "";
  }

  /** Tabs are the rule, but a table that was edited by hand may have another separator. */
  private static List<List<String>> rows(String text) {
    String separator = Stream.of("\t", ";", ",").filter(text::contains).findFirst().orElse(" ");
    String plain = text.replace("\uFEFF", "");
    List<List<String>> rows = new ArrayList<>();
    for (String line : plain.lines().filter(each -> !each.isBlank()).toList()) {
      rows.add(cells(separator.equals(" ") ? line.strip().replaceAll(" +", " ") : line, separator));
    }
    return rows;
  }

  private static List<String> cells(String line, String separator) {
    List<String> cells;
    try {
      cells =
          CsvReader.builder()
              .fieldSeparator(separator.charAt(0))
              .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
              .ofCsvRecord(line)
              .stream()
              .map(CsvRecord::getFields)
              .findFirst()
              .orElse(List.of());
    } catch (CsvParseException e) {
      // A remark with stray quotes.
      cells = List.of(line.split(separator));
    }
    return cells.stream()
        .map(cell -> cell.replaceAll("^[\\p{C}\\p{Z}]+|[\\p{C}\\p{Z}]+$", ""))
        .toList();
  }
}
