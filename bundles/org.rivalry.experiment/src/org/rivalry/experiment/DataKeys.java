package org.rivalry.experiment;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.toml.TomlText;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.DataSource;
import org.rivalry.data.source.DropRule;
import org.rivalry.data.source.Facts;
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
          "Files",
          "PATH",
          path -> path,
          "Files, folders and zips, from the experiment file's folder.");
  private static final Key<Map<String, String>> COLUMNS =
      new Key<>(
          "data.columns",
          "Columns",
          new Pairs("ROLE=NAME", "state=percept", "", (role, name) -> Role.of(role)),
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
          "States",
          new Pairs("CODE=STATE", "-2=mixed", "", DataOptions.NONE::withState),
          Map.of(),
          "What a code means: dominance, suppression, breakthrough, left, right, mixed, ignore, start, end or a name of your own. For keys, STATE:down and STATE:up.");
  public static final Key<List<String>> WHERE =
      texts(
          "where",
          "Only rows with",
          "COLUMN=VALUE",
          Filter::of,
          "Reads only these rows; != leaves them out. Values for one column are alternatives.");
  public static final Key<List<String>> DROP =
      texts(
          "drop",
          "Drop rows with",
          "RULE",
          DropRule::of,
          "Leaves out rows that meet every part, as in 'accuracy=false&detected=true'; also !=, < and >.");
  public static final Key<List<String>> BY =
      texts(
          "by",
          "Also group by",
          "COLUMN",
          name -> name,
          "Groups by this too, besides condition and rate.");

  private static final Key<Map<String, String>> EXPECT =
      new Key<>(
          "data.expect",
          "What the lab ran",
          new Pairs(
              "FACT=VALUE,...",
              "participants=28",
              ",",
              (name, value) -> new Facts(Map.of(name, value))),
          Map.of(),
          "What the lab ran, which the reading must meet: paradigm (tcfs, bcfs, rivalry or intermittent), response in rivalry (hold, tap or periods), participants, each one's trials (4 or 4:6) and trial_length.");
  private static final Key<Optional<LayoutFile>> LAYOUT =
      new Key<>(
          "data.layout",
          "Layout",
          LayoutFile.TYPE,
          Optional.empty(),
          "A saved reading, which is used as it stands. Other options add to it.");
  private static final Key<Boolean> STRICT =
      new Key<>(
          "data.strict",
          "Guess nothing",
          ValueTypes.SWITCH,
          false,
          "Says that the reading is spelt out and confirmed, as in a layout. Nothing is guessed, and a file that does not conform is refused.");

  private static final Map<Setting, Key<String>> SETTINGS =
      new EnumMap<>(
          Map.ofEntries(
              key(Setting.SHAPE, "Rows are", "", "What the rows are."),
              key(Setting.TIME_UNIT, "Time unit", "", "The unit of times and durations."),
              key(
                  Setting.FRAME_RATE,
                  "Frame rate",
                  "HZ",
                  "Frames, samples or presentations a second."),
              key(
                  Setting.RATE,
                  "Rate (dB/s)",
                  "DB/S",
                  "The contrast rate, where the files do not give it."),
              key(Setting.CONTRAST_UNIT, "Contrast unit", "", "The unit of contrasts."),
              key(Setting.SHEET, "Sheet", "NAME", "The sheet of a workbook."),
              key(
                  Setting.ENCODING,
                  "Encoding",
                  "NAME",
                  "The encoding of text that is not Unicode."),
              key(Setting.DECIMAL, "Decimal mark", "", "The decimal mark."),
              key(
                  Setting.REPEATS,
                  "Repeats",
                  "",
                  "Whether the same report twice is one period or two."),
              key(
                  Setting.TRIAL_LENGTH,
                  "Time limit",
                  "TIME",
                  "A period that reaches it is cut, as in 60s or 2min, and a time-out lasts so long. 0 says that none is cut, and auto finds it from where the trials end."),
              key(
                  Setting.LETTER_CASE,
                  "Letter case",
                  "",
                  "Whether participants and levels that differ only by letter case are one (ignore, the default) or several (keep)."),
              key(
                  Setting.EXCLUSIONS,
                  "Exclusions",
                  "",
                  "The paper's rules are the default for tCFS. The next three change one rule each; 0 turns it off."),
              key(
                  Setting.CONTRAST_RANGE,
                  "Drop trials that span",
                  "DB",
                  "Drops a trial in which a duration times the rate reaches this (paper: 33.98)."),
              key(
                  Setting.SKIP_FIRST,
                  "Drop each state's first",
                  "N",
                  "Drops the first N periods of each state in a trial (paper: 2)."),
              key(
                  Setting.MIN_DURATION,
                  "Drop periods up to",
                  "TIME",
                  "Keeps only longer periods (paper: 0.5s)."),
              key(
                  Setting.MARGIN,
                  "Equivalence margin",
                  "SIZE",
                  "Tests whether dominance and suppression are equivalent within this, such as 10% or 0.3s."),
              key(
                  Setting.OUTLIERS,
                  "Drop outliers beyond",
                  "SIZE",
                  "Drops periods this far from the participant's mean or median, such as 2.5sd or 3mad."),
              key(
                  Setting.OUTLIERS_PER,
                  "Find outliers in each",
                  "",
                  "Whether outliers are judged among all of a participant's periods (the default), or in each of their conditions."),
              key(
                  Setting.MAX_MIXED,
                  "Drop if mixed time is over",
                  "SHARE",
                  "Leaves out a participant with more mixed time than this, such as 50%."),
              key(
                  Setting.MAX_TIMEOUTS,
                  "Drop if time-outs are over",
                  "SHARE",
                  "Leaves out a participant with more time-outs than this, such as 20%."),
              key(
                  Setting.MIN_ACCURACY,
                  "Drop if accuracy is under",
                  "SHARE",
                  "Leaves out a participant with fewer right answers than this, such as 90%. It needs a column for the role correct."),
              key(
                  Setting.MEASURES,
                  "Measures",
                  "KEYS",
                  "The measures that the report leads with, such as clear_geomean_s,mixed_share.")));

  /** Those that are options of a command too. */
  public static final List<Key<?>> OPTIONS =
      Stream.<Key<?>>concat(
              Stream.of(EXPECT, LAYOUT, STRICT, COLUMNS, STATES, WHERE, DROP, BY),
              SETTINGS.values().stream())
          .toList();

  public static final List<Key<?>> ALL =
      Stream.<Key<?>>concat(Stream.of(NAME, FILES), OPTIONS.stream()).toList();

  /** Those that a layout holds. */
  static final List<Key<?>> OF_LAYOUT =
      Stream.<Key<?>>concat(
              Stream.of(EXPECT, COLUMNS, STATES, WHERE, DROP, BY),
              Stream.of(Setting.values()).filter(Setting::affectsImport).map(DataKeys::of))
          .toList();

  private DataKeys() {}

  public static Key<String> of(Setting setting) {
    return Objects.requireNonNull(SETTINGS.get(setting));
  }

  /** The options that some keys give. They add to those of a layout, or take their place. */
  public static DataOptions options(Values values) {
    DataOptions layout = values.get(LAYOUT).map(LayoutFile::options).orElse(DataOptions.NONE);
    DataOptions options =
        layout
            .withWhere(both(layout.where(), values.get(WHERE)))
            .withDrop(both(layout.drop(), values.get(DROP)))
            .withBy(both(layout.by(), values.get(BY)))
            .withStrict(layout.strict() || values.get(STRICT));
    for (Map.Entry<String, String> fact : values.get(EXPECT).entrySet()) {
      options = options.withFacts(options.facts().with(fact.getKey(), fact.getValue()));
    }
    for (Map.Entry<String, String> column : values.get(COLUMNS).entrySet()) {
      options = options.withColumn(Role.of(column.getKey()), column.getValue());
    }
    for (Map.Entry<String, String> state : values.get(STATES).entrySet()) {
      options = options.withState(state.getKey(), state.getValue());
    }
    for (Setting setting : Setting.values()) {
      options = values.has(of(setting)) ? options.with(setting, values.get(of(setting))) : options;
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
            .with(EXPECT, options.facts().given())
            .with(COLUMNS, columns)
            .with(STATES, options.states())
            .with(WHERE, options.where().stream().map(Filter::toString).toList())
            .with(DROP, options.drop().stream().map(DropRule::toString).toList())
            .with(BY, options.by());
    Map<String, String> toml = new LinkedHashMap<>();
    values.given().keySet().forEach(key -> toml.put(key.name(), values.toml(key)));
    for (Setting setting : Setting.values()) {
      toml.put(
          setting.key(),
          setting == Setting.SHEET
              ? ValueTypes.TEXT.toml(options.text(setting))
              : bareIfNumber(options.text(setting)));
    }
    toml.put(STRICT.name(), options.strict() ? "true" : "");
    return toml;
  }

  private static String bareIfNumber(String text) {
    return text.isEmpty() || text.matches("(0|[1-9]\\d*)(\\.\\d*[1-9])?")
        ? text
        : TomlText.string(text);
  }

  private static List<String> both(List<?> first, List<String> second) {
    return Stream.concat(first.stream().map(String::valueOf), second.stream()).distinct().toList();
  }

  /**
   * @param placeholder empty if the setting's choices say it
   */
  private static Map.Entry<Setting, Key<String>> key(
      Setting setting, String label, String placeholder, String help) {
    ValueType<String> type =
        ValueTypes.text(
            placeholder + String.join("|", setting.choices()),
            text -> DataOptions.NONE.with(setting, text).text(setting),
            text -> text);
    return Map.entry(setting, new Key<>("data." + setting.key(), label, type, "", help));
  }

  private static Key<List<String>> texts(
      String name, String label, String placeholder, Function<String, ?> check, String help) {
    return new Key<>(
        "data." + name,
        label,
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
    private final String between;
    private final BiConsumer<String, String> check;

    /**
     * @param between what parts several pairs in one option; empty if a value may hold anything
     */
    Pairs(String placeholder, String example, String between, BiConsumer<String, String> check) {
      super(placeholder, example, Map.of());
      this.between = between;
      this.check = check;
    }

    @Override
    public Map<String, String> read(
        String option, List<String> typed, Map<String, String> filed, Context context) {
      return super.read(
          option,
          between.isEmpty() ? typed : ListType.items(String.join(between, typed), between),
          filed,
          context);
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
      entries.replaceAll(
          (name, text) -> between.isEmpty() ? TomlText.string(text) : bareIfNumber(text));
      return entries;
    }
  }
}
