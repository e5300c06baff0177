package org.rivalry.importers.internal.bids;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rivalry.common.Numbers;
import org.rivalry.common.text.Message;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.DropRule;
import org.rivalry.data.source.Filter;
import org.rivalry.data.source.Role;
import org.rivalry.importers.internal.Flags;

/**
 * What holds for a whole file without standing in it, such as its task or its participant's group.
 * Options that name these are carried out here, and the importer is given the rest.
 *
 * @param levels by name, in any case; empty where there is no value
 * @param doubts by the same names, a clause that says why there is none
 */
public record FileFactors(Map<String, String> levels, Map<String, String> doubts) {
  public static final FileFactors NONE = new FileFactors(Map.of(), Map.of());

  private static final Set<String> IDS =
      Set.of("sub", "participant", "participant_id", "session_id");

  /** Those worth comparing by. */
  public List<String> names() {
    return levels.keySet().stream().filter(name -> !IDS.contains(name)).toList();
  }

  /** The file's task, unless the options already tell tasks apart or choose among them. */
  public Optional<String> pooledTask(DataOptions options) {
    return named(options).anyMatch("task"::equalsIgnoreCase)
        ? Optional.empty()
        : Optional.ofNullable(levels.get("task"));
  }

  /** The doubts about those that the options name. */
  public List<String> doubtsFor(DataOptions options) {
    return named(options)
        .filter(name -> has(name) && level(name).isEmpty())
        .flatMap(name -> Stream.ofNullable(doubts.get(name)))
        .distinct()
        .toList();
  }

  /** Why the options leave the whole file out; empty if they do not. */
  public CharSequence whyLeftOut(DataOptions options) {
    List<Filter> own = options.where().stream().filter(each -> has(each.column())).toList();
    for (Filter filter : own) {
      boolean passes =
          filter.equal()
              ? own.stream()
                  .filter(each -> each.equal() && each.column().equalsIgnoreCase(filter.column()))
                  .anyMatch(each -> is(each.column(), each.value()))
              : !is(filter.column(), filter.value());
      if (!passes) {
        return Message.format(
            "Not read, by %s: its %s is '%s'.",
            Flags.WHERE, filter.column(), level(filter.column()));
      }
    }
    return options.drop().stream()
        .filter(rule -> rule.parts().stream().allMatch(part -> has(part.column()) && meets(part)))
        .findFirst()
        .map(rule -> Message.format("Not read, by %s.", Flags.DROP.value(rule)))
        .orElse(Message.EMPTY);
  }

  /** The options that are left for the file's own columns. */
  public DataOptions forColumns(DataOptions options) {
    List<DropRule> drop = new ArrayList<>();
    for (DropRule rule : options.drop()) {
      if (rule.parts().stream().allMatch(part -> !has(part.column()) || meets(part))) {
        drop.add(new DropRule(rule.parts().stream().filter(part -> !has(part.column())).toList()));
      }
    }
    DataOptions rest =
        new DataOptions(
            options.columns(),
            options.states(),
            options.where().stream().filter(filter -> !has(filter.column())).toList(),
            options.by().stream().filter(name -> !has(name)).toList(),
            options.settings(),
            drop,
            options.facts(),
            options.strict());
    return has(condition(options)) ? rest.withColumn(Role.CONDITION, "") : rest;
  }

  /** The trial with the levels of those that it is to be compared by. */
  public ReportedTrial label(ReportedTrial trial, DataOptions options) {
    if (levels.isEmpty()) {
      return trial;
    }
    Map<String, String> labels = new HashMap<>(trial.labels());
    for (String name : options.by()) {
      if (has(name) && !name.equalsIgnoreCase(ReportedTrial.PARTICIPANT)) {
        labels.put(name, plain(level(name)));
      }
    }
    if (has(condition(options))) {
      labels.put(ReportedTrial.CONDITION, plain(level(condition(options))));
    }
    labels.values().removeIf(String::isEmpty);
    return trial.withLabels(labels);
  }

  private static String condition(DataOptions options) {
    return options.columns().getOrDefault(Role.CONDITION, "");
  }

  private static Stream<String> named(DataOptions options) {
    return Stream.of(
            options.by().stream(),
            options.where().stream().map(Filter::column),
            options.drop().stream()
                .flatMap(rule -> rule.parts().stream())
                .map(DropRule.Part::column),
            Stream.of(condition(options)))
        .flatMap(names -> names);
  }

  private boolean has(String name) {
    return levels.containsKey(name);
  }

  private String level(String name) {
    return levels.getOrDefault(name, "");
  }

  /** Run 1 may be given as 1, 01 or run-01. */
  private boolean is(String name, String value) {
    String prefix = "(?i)^(sub|ses|task|acq|run)-";
    return plain(level(name).replaceFirst(prefix, ""))
        .equalsIgnoreCase(plain(value.replaceFirst(prefix + "|^n/a$", "")));
  }

  private boolean meets(DropRule.Part part) {
    double excess = number(level(part.column())) - number(part.value());
    return switch (part.sign()) {
      case "=" -> is(part.column(), part.value());
      case "!=" -> !is(part.column(), part.value());
      case "<" -> excess < 0;
      case "<=" -> excess <= 0;
      case ">" -> excess > 0;
      default -> excess >= 0;
    };
  }

  private static String plain(String level) {
    return Double.isNaN(number(level)) ? level : Numbers.forFile(number(level));
  }

  private static double number(String text) {
    return text.matches("[-+]?(\\d{1,15}[.,]?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")
        ? Double.parseDouble(text.replace(',', '.'))
        : Double.NaN;
  }
}
