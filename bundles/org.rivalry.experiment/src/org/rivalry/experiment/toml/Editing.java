package org.rivalry.experiment.toml;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.common.BadInputException;
import org.rivalry.common.toml.Problem;
import org.rivalry.common.toml.Source;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlArray;
import org.tomlj.TomlComment;
import org.tomlj.TomlElement;
import org.tomlj.TomlEntry;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;
import org.tomlj.TomlValue;

/** Makes changes in a parsed document, which the library writes back with the rest untouched. */
public final class Editing {
  /** The one key of an experiment that holds a list of entries. */
  public static final String ENTRIES = "data";

  /** The same in a paradigm's file. */
  public static final String PHASES = "phase";

  private Editing() {}

  /** The text after the changes. */
  public static String apply(Source source, List<Change> changes) {
    TomlParseResult document =
        source
            .parse()
            .orElseThrow(
                () -> {
                  Problem first = source.problems().get(0);
                  return new BadInputException(
                      "line " + first.line(), first.cause(), first.remedy());
                });
    for (Change change : changes) {
      if (List.of(ENTRIES, PHASES).contains(change.key().get(0))) {
        changeEntry(document, change);
        continue;
      }
      List<String> path = change.key().subList(0, change.key().size() - 1);
      String name = change.key().get(path.size());
      requireTables(document, path);
      if (!change.toml().isEmpty()) {
        set(
            path.isEmpty() ? document : document.getOrCreateTable(path),
            name,
            TomlValue.parse(change.toml()));
      } else if (document.contains(change.key())) {
        remove(path.isEmpty() ? document : document.getOrCreateTable(path), name);
      }
    }
    return source.restored(document.toToml());
  }

  /** A key such as data.0.rate is one of the first {@code [[data]]}. */
  private static void changeEntry(MutableTomlTable document, Change change) {
    MutableTomlArray entries = document.getOrCreateArray(change.key().get(0));
    int index = Integer.parseInt(change.key().get(1));
    if (change.key().size() == 2) {
      entries.remove(index);
      if (entries.isEmpty()) {
        document.remove(change.key().get(0));
      }
      return;
    }
    if (index == entries.size()) {
      entries.add(MutableTomlTable.create());
    }
    MutableTomlTable entry = entries.getTable(index);
    String name = change.key().get(2);
    if (!change.toml().isEmpty()) {
      set(entry, name, TomlValue.parse(change.toml()));
    } else if (entry.contains(List.of(name))) {
      remove(entry, name);
    }
  }

  private static void requireTables(TomlTable document, List<String> path) {
    for (int end = 1; end <= path.size(); end++) {
      List<String> start = path.subList(0, end);
      if (document.contains(start) && !document.isTable(start)) {
        String name = String.join(".", start);
        throw new BadInputException(
            "",
            name + " must be a section.",
            "Write [" + name + "] on a line, and its keys below it.");
      }
    }
  }

  private static void set(MutableTomlTable table, String name, TomlValue value) {
    List<String> key = List.of(name);
    @Nullable Object old = table.get(key);
    if (old instanceof MutableTomlTable before
        && value.get() instanceof TomlTable after
        && before.keySet().equals(after.keySet())) {
      // Key by key, so that a range keeps its spelling: inline, dotted or a section of its own.
      for (String inner : after.keySet()) {
        set(before, inner, after.entry(List.of(inner)).value());
      }
    } else if (old == null || !isSame(old, value.get())) {
      keepAsComments(table, name, commentsWithin(old));
      table.set(key, value);
    }
  }

  private static void remove(MutableTomlTable table, String name) {
    List<String> key = List.of(name);
    List<String> comments = new ArrayList<>();
    table.comments(key).forEach(comment -> comments.addAll(comment.lines()));
    comments.addAll(commentsWithin(table.get(key)));
    keepAsComments(table, name, comments);
    table.remove(key);
  }

  /** The library drops comments with the value they belong to; a user's notes must outlive it. */
  private static void keepAsComments(MutableTomlTable table, String name, List<String> lines) {
    if (!lines.isEmpty()) {
      table.insertCommentBefore(List.of(name), lines);
    }
  }

  private static List<String> commentsWithin(@Nullable Object value) {
    List<TomlElement> elements =
        value instanceof TomlTable table
            ? table.elements()
            : value instanceof TomlArray array ? array.elements() : List.of();
    List<String> lines = new ArrayList<>();
    for (TomlElement element : elements) {
      if (element instanceof TomlComment comment) {
        lines.addAll(comment.lines());
      } else if (element instanceof TomlEntry entry) {
        entry.comments().forEach(comment -> lines.addAll(comment.lines()));
        lines.addAll(commentsWithin(entry.value().get()));
      }
    }
    return lines;
  }

  private static boolean isSame(Object one, Object other) {
    if (one instanceof TomlArray first && other instanceof TomlArray second) {
      return first.size() == second.size()
          && IntStream.range(0, first.size()).allMatch(i -> isSame(first.get(i), second.get(i)));
    }
    // Two whole numbers, such as seeds, may differ in more digits than a double holds.
    return one instanceof Number a && other instanceof Number b && a.getClass() != b.getClass()
        ? a.doubleValue() == b.doubleValue()
        : one.equals(other);
  }
}
