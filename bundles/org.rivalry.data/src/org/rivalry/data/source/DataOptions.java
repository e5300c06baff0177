package org.rivalry.data.source;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.rivalry.common.BadInputException;
import org.rivalry.data.DataSet;
import org.rivalry.data.Exclusions;
import org.rivalry.data.ParticipantRules;

/**
 * How to read and analyse files: the options of {@code rivalry analyze}, and the keys of a {@code
 * [[data]]} entry. What is not given is guessed. Each {@code with} method throws {@link
 * BadInputException}, with no place, for a value that is not valid.
 *
 * @param columns the column of each role; an empty name turns a guess off
 * @param states what each code in the files stands for
 * @param where which rows to read
 * @param by more columns to group trials by
 * @param drop which rows to leave out
 * @param facts what the lab ran
 * @param strict whether the reading is spelt out and confirmed: nothing is guessed, and a file that
 *     does not conform is refused
 */
public record DataOptions(
    Map<Role, String> columns,
    Map<String, String> states,
    List<Filter> where,
    List<String> by,
    Map<Setting, String> settings,
    List<DropRule> drop,
    Facts facts,
    boolean strict) {
  /** Leaves everything to be guessed. */
  public static final DataOptions NONE =
      new DataOptions(Map.of(), Map.of(), List.of(), List.of(), Map.of());

  public DataOptions {
    columns = Collections.unmodifiableMap(new TreeMap<>(columns));
    states = Collections.unmodifiableMap(new LinkedHashMap<>(states));
    where = List.copyOf(where);
    by = List.copyOf(by);
    drop = List.copyOf(drop);
    Map<Setting, String> checked = new TreeMap<>();
    settings.forEach((setting, value) -> checked.put(setting, setting.checked(value)));
    settings = Collections.unmodifiableMap(checked);
  }

  /** With no rows to drop. */
  public DataOptions(
      Map<Role, String> columns,
      Map<String, String> states,
      List<Filter> where,
      List<String> by,
      Map<Setting, String> settings) {
    this(columns, states, where, by, settings, List.of());
  }

  /** With no facts. */
  public DataOptions(
      Map<Role, String> columns,
      Map<String, String> states,
      List<Filter> where,
      List<String> by,
      Map<Setting, String> settings,
      List<DropRule> drop) {
    this(columns, states, where, by, settings, drop, Facts.NONE, false);
  }

  public DataOptions withFacts(Facts told) {
    return new DataOptions(columns, states, where, by, settings, drop, told, strict);
  }

  public DataOptions withStrict(boolean speltOut) {
    return new DataOptions(columns, states, where, by, settings, drop, facts, speltOut);
  }

  public DataOptions withColumn(Role role, String name) {
    return new DataOptions(
        put(columns, role, name.strip()), states, where, by, settings, drop, facts, strict);
  }

  public DataOptions withState(String code, String state) {
    if (state.isBlank()) {
      throw new BadInputException(
          "",
          "The code '" + code + "' is given no state.",
          "Name one, such as left, right, dominance, suppression, mixed or ignore.");
    }
    return new DataOptions(
        columns,
        put(states, code.strip(), state.strip()),
        where,
        by,
        settings,
        drop,
        facts,
        strict);
  }

  public DataOptions withWhere(List<String> filters) {
    return new DataOptions(
        columns,
        states,
        filters.stream().map(Filter::of).toList(),
        by,
        settings,
        drop,
        facts,
        strict);
  }

  public DataOptions withDrop(List<String> rules) {
    return new DataOptions(
        columns,
        states,
        where,
        by,
        settings,
        rules.stream().map(DropRule::of).toList(),
        facts,
        strict);
  }

  public DataOptions withBy(List<String> names) {
    List<String> given = names.stream().map(String::strip).filter(n -> !n.isEmpty()).toList();
    return new DataOptions(columns, states, where, given, settings, drop, facts, strict);
  }

  /** An empty value leaves the setting to its default. */
  public DataOptions with(Setting setting, String value) {
    Map<Setting, String> changed = put(settings, setting, value);
    if (value.isBlank()) {
      changed.remove(setting);
    }
    return new DataOptions(columns, states, where, by, changed, drop, facts, strict);
  }

  /** Only the options that change how files are read. */
  public DataOptions forImport() {
    Map<Setting, String> kept = new HashMap<>(settings);
    kept.keySet().removeIf(setting -> !setting.affectsImport());
    return new DataOptions(columns, states, where, by, kept, drop, facts, strict);
  }

  /** The setting's value; empty if it is not given. */
  public String text(Setting setting) {
    return settings.getOrDefault(setting, "");
  }

  /** The value of a setting that is an amount. */
  public double number(Setting setting, double otherwise) {
    return settings.containsKey(setting) ? SettingValues.number(text(setting)) : otherwise;
  }

  /** The rules for a data set: by default the paper's for tCFS and none for the rest. */
  public Exclusions exclusions(DataSet data) {
    String named = text(Setting.EXCLUSIONS);
    boolean paper = named.isEmpty() ? data.isTracking() : named.equals("paper");
    Exclusions base = paper ? Exclusions.PAPER : Exclusions.NONE;
    return new Exclusions(
            number(Setting.CONTRAST_RANGE, base.contrastRangeDb()),
            (int) number(Setting.SKIP_FIRST, base.skipFirst()),
            number(Setting.MIN_DURATION, base.minDurationS()))
        .with(participantRules(), data);
  }

  public Optional<Margin> margin() {
    String text = text(Setting.MARGIN);
    return text.isEmpty()
        ? Optional.empty()
        : Optional.of(new Margin(SettingValues.number(text), text.endsWith("%")));
  }

  private ParticipantRules participantRules() {
    return new ParticipantRules(
        number(Setting.OUTLIERS, 0),
        text(Setting.OUTLIERS).endsWith("mad"),
        text(Setting.OUTLIERS_PER).equals("condition"),
        largestShare(Setting.MAX_MIXED),
        largestShare(Setting.MAX_TIMEOUTS),
        number(Setting.MIN_ACCURACY, 0) / 100);
  }

  private double largestShare(Setting setting) {
    return text(setting).equals("0") ? 1 : number(setting, 100) / 100;
  }

  private static <K> Map<K, String> put(Map<K, String> map, K key, String value) {
    Map<K, String> changed = new LinkedHashMap<>(map);
    changed.put(key, value);
    return changed;
  }
}
