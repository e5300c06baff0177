package org.rivalry.importers.internal.columns;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.DropRule;
import org.rivalry.data.source.Filter;
import org.rivalry.importers.SourceFile;
import org.rivalry.importers.internal.sheet.Sheet;

/**
 * What a file's path says, as columns that options can name: {@code file:name}, {@code
 * file:folder}, and {@code file:1}, {@code file:2} and so on for the parts of its name.
 */
public final class FileColumns {
  private static final String PREFIX = "file:";

  private FileColumns() {}

  public static boolean isOne(String name) {
    return name.startsWith(PREFIX);
  }

  /** Each one's value, by its name. */
  public static Map<String, String> of(SourceFile file) {
    String[] path = file.location().split("/");
    String name = path[path.length - 1].replaceFirst("(?i)\\.\\w+(\\.(gz|bz2|xz))?$", "");
    Map<String, String> values = new LinkedHashMap<>();
    values.put(PREFIX + "name", name);
    values.put(PREFIX + "folder", path.length > 1 ? path[path.length - 2] : "");
    String[] parts = name.split("[_ ]+");
    for (int i = 0; i < parts.length; i++) {
      values.put(PREFIX + (i + 1), parts[i]);
    }
    return values;
  }

  /** The table with those that the options name. The others must not sway a guess. */
  public static Sheet add(Sheet sheet, SourceFile file, DataOptions options) {
    List<String> named = namedBy(options);
    List<Sheet.Field> fields = new ArrayList<>(sheet.fields());
    of(file)
        .forEach(
            (name, value) -> {
              if (named.contains(name) && !sheet.names().contains(name)) {
                fields.add(new Sheet.Field(name, row -> value));
              }
            });
    return sheet.with(fields);
  }

  /** Every column that some options name. */
  public static List<String> namedBy(DataOptions options) {
    return Stream.of(
            options.columns().values().stream(),
            options.where().stream().map(Filter::column),
            options.drop().stream()
                .flatMap(rule -> rule.parts().stream())
                .map(DropRule.Part::column),
            options.by().stream())
        .flatMap(names -> names)
        .flatMap(RoleGuess.COMMA_BETWEEN_NAMES::splitAsStream)
        .filter(name -> !name.isEmpty())
        .toList();
  }
}
