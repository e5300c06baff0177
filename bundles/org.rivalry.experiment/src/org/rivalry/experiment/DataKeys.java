package org.rivalry.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.toml.TomlText;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.DataSource;
import org.rivalry.data.source.DropRule;
import org.rivalry.data.source.Filter;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;
import org.rivalry.experiment.toml.Change;
import org.rivalry.experiment.toml.Editing;

/** The keys of a {@code [[data]]} entry: files of reports, and how to read and analyse them. */
public final class DataKeys {
  public static final String SECTION = Editing.ENTRIES;

  private static final Key<String> NAME =
      new Key<>("data.name", "Name", ValueTypes.TEXT, "", "What headings call these data.");
  private static final Key<List<String>> FILES =
      texts(
          "files",
          "PATH",
          path -> path,
          "Files, folders and zips, from the experiment file's folder.");
  private static final Key<Map<String, String>> COLUMNS =
      new Key<>(
          "data.columns",
          "--column",
          "Columns",
          new Pairs("ROLE=NAME", "state=percept", (role, name) -> Role.of(role)),
          Map.of(),
          Stream.of(Role.values())
              .map(Role::id)
              .collect(
                  Collectors.joining(
                      ", ",
                      "The column or variable of a role: ",
                      ". An empty NAME turns a guess off.")));
  private static final Key<Map<String, String>> STATES =
      new Key<>(
          "data.states",
          "--state",
          "States",
          new Pairs("CODE=STATE", "-2=mixed", DataOptions.NONE::withState),
          Map.of(),
          "What a code means: dominance, suppression, breakthrough, left, right, mixed, ignore, start, end or a name of your own. For keys, STATE:down and STATE:up.");
  private static final Key<List<String>> WHERE =
      texts(
          "where",
          "COLUMN=VALUE",
          Filter::of,
          "Reads only these rows; != leaves them out. Values for one column are alternatives.");
  private static final Key<List<String>> DROP =
      texts(
          "drop",
          "RULE",
          DropRule::of,
          "Leaves out rows that meet every part, as in 'accuracy=false&detected=true'; also !=, < and >.");
  private static final Key<List<String>> BY =
      texts("by", "COLUMN", name -> name, "Groups by this too, besides condition and rate.");

  /** Those that are options of a command too. */
  public static final List<Key<?>> OPTIONS =
      Stream.<Key<?>>concat(
              Stream.of(COLUMNS, STATES, WHERE, DROP, BY),
              Stream.of(Setting.values()).map(DataKeys::of))
          .toList();

  public static final List<Key<?>> ALL =
      Stream.<Key<?>>concat(Stream.of(NAME, FILES), OPTIONS.stream()).toList();

  private DataKeys() {}

  /** The key of a setting, which checks its own values. */
  public static Key<String> of(Setting setting) {
    String[] words = describe(setting).split(": ", 2);
    String label = setting.name().charAt(0) + setting.key().substring(1).replace('_', ' ');
    boolean listed = !setting.choices().isEmpty();
    return new Key<>(
        "data." + setting.key(),
        label,
        ValueTypes.text(
            listed ? String.join("|", setting.choices()) : words[0],
            text -> DataOptions.NONE.with(setting, text).text(setting),
            text -> text),
        "",
        listed ? describe(setting) : words[1]);
  }

  public static DataOptions options(Values values) {
    DataOptions options =
        DataOptions.NONE
            .withWhere(values.get(WHERE))
            .withDrop(values.get(DROP))
            .withBy(values.get(BY));
    for (Map.Entry<String, String> column : values.get(COLUMNS).entrySet()) {
      options = options.withColumn(Role.of(column.getKey()), column.getValue());
    }
    for (Map.Entry<String, String> state : values.get(STATES).entrySet()) {
      options = options.withState(state.getKey(), state.getValue());
    }
    for (Setting setting : Setting.values()) {
      options = options.with(setting, values.get(of(setting)));
    }
    return options;
  }

  /** Makes an entry say this; one past the last adds an entry. */
  public static List<Change> changes(int index, DataSource source) {
    return toml(source).entrySet().stream()
        .map(
            each ->
                new Change(
                    List.of(SECTION, Integer.toString(index), each.getKey()), each.getValue()))
        .toList();
  }

  /**
   * Changes only the keys in which an entry differs from what it was, so the rest keep their
   * spelling.
   */
  public static List<Change> changes(int index, DataSource before, DataSource after) {
    List<Change> unchanged = changes(index, before);
    return changes(index, after).stream().filter(change -> !unchanged.contains(change)).toList();
  }

  /** Throws {@link BadInputException} if the entry names no file. */
  static DataSource source(Values entry) {
    if (entry.get(FILES).isEmpty()) {
      throw new BadInputException(
          "",
          "The entry names no file.",
          "List files, folders or zips, as in files = [\"../data\"].");
    }
    return new DataSource(entry.get(NAME), entry.get(FILES), options(entry));
  }

  /** Each key of an entry with its value as TOML, which is empty where there is none. */
  static Map<String, String> toml(DataSource source) {
    DataOptions options = source.options();
    Map<String, String> columns = new LinkedHashMap<>();
    options.columns().forEach((role, name) -> columns.put(role.id(), name));
    Values values =
        Values.NONE
            .with(NAME, source.name())
            .with(FILES, source.paths())
            .with(COLUMNS, columns)
            .with(STATES, options.states())
            .with(WHERE, options.where().stream().map(Filter::toString).toList())
            .with(DROP, options.drop().stream().map(DropRule::toString).toList())
            .with(BY, options.by());
    Map<String, String> toml = new LinkedHashMap<>();
    values.given().keySet().forEach(key -> toml.put(key.name(), values.toml(key)));
    for (Setting setting : Setting.values()) {
      String text = options.text(setting);
      boolean bare =
          text.isEmpty()
              || setting != Setting.SHEET && text.matches("(0|[1-9]\\d*)(\\.\\d*[1-9])?");
      toml.put(setting.key(), bare ? text : TomlText.string(text));
    }
    return toml;
  }

  /** The help, after a placeholder unless the setting has choices. */
  private static String describe(Setting setting) {
    return switch (setting) {
      case SHAPE -> "What the rows are.";
      case TIME_UNIT -> "The unit of times and durations.";
      case FRAME_RATE -> "HZ: Frames or samples a second.";
      case RATE -> "DB/S: The contrast rate, where the files do not give it.";
      case CONTRAST_UNIT -> "The unit of contrasts.";
      case SHEET -> "NAME: The sheet of a workbook.";
      case ENCODING -> "NAME: The encoding of text that is not Unicode.";
      case DECIMAL -> "The decimal mark.";
      case REPEATS -> "Whether the same report twice is one period or two.";
      case TRIAL_LENGTH -> "TIME: A period that reaches it is cut, as in 60s; 0 says that none is.";
      case EXCLUSIONS ->
          "The paper's rules are the default for tCFS. The next three change one rule each; 0 turns it off.";
      case CONTRAST_RANGE ->
          "DB: Drops a trial in which a duration times the rate reaches this (paper: 33.98).";
      case SKIP_FIRST -> "N: Drops the first N periods of each state in a trial (paper: 2).";
      case MIN_DURATION -> "TIME: Keeps only longer periods (paper: 0.5s).";
      case MARGIN ->
          "SIZE: Tests whether dominance and suppression are equivalent within this, such as 10% or 0.3s.";
      case OUTLIERS ->
          "SIZE: Drops periods this far from the participant's mean or median, such as 2.5sd or 3mad.";
      case OUTLIERS_PER ->
          "Whether outliers are judged among all of a participant's periods (the default), or in each of their conditions.";
      case MAX_MIXED ->
          "SHARE: Leaves out a participant with more mixed time than this, such as 50%.";
      case MAX_TIMEOUTS ->
          "SHARE: Leaves out a participant with more time-outs than this, such as 20%.";
      case MEASURES ->
          "KEYS: The measures that the report leads with, such as clear_geomean_s,mixed_share.";
    };
  }

  private static Key<List<String>> texts(
      String name, String placeholder, Function<String, ?> check, String help) {
    return new Key<>(
        "data." + name,
        name,
        new ListType<>(
            placeholder,
            ListType.WHOLE,
            (text, context) -> {
              check.apply(text);
              return text;
            },
            text -> text),
        List.of(),
        help);
  }

  private static final class Pairs extends TableType<Map<String, String>> {
    private final BiConsumer<String, String> check;

    Pairs(String placeholder, String example, BiConsumer<String, String> check) {
      super(placeholder, example, Map.of());
      this.check = check;
    }

    @Override
    protected Map<String, String> with(
        Map<String, String> table, String name, String text, Context context) {
      check.accept(name, text);
      return plus(table, name, text);
    }

    @Override
    public Map<String, String> entries(Map<String, String> table) {
      Map<String, String> entries = new LinkedHashMap<>(table);
      entries.replaceAll((name, text) -> TomlText.string(text));
      return entries;
    }
  }
}
