package org.rivalry.experiment;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.common.toml.TomlText;
import org.rivalry.engine.Model;

/**
 * Different items: a list in a file, and a repeatable option.
 *
 * @param separator what may stand between items in one text; {@link #WHOLE} if nothing may
 */
public record ListType<T>(
    String placeholder,
    String separator,
    BiFunction<String, Context, T> reader,
    Function<T, String> speller,
    BiFunction<T, UnaryOperator<Model>, T> modelReplacer)
    implements ValueType<List<T>> {
  /** For items that may hold commas, as a column's name may. */
  public static final String WHOLE = "\n";

  /** For items that name no model. */
  public ListType(
      String placeholder,
      String separator,
      BiFunction<String, Context, T> reader,
      Function<T, String> speller) {
    this(placeholder, separator, reader, speller, (item, replacement) -> item);
  }

  /** The different items of a text. */
  public static List<String> items(String text, String separator) {
    return Stream.of(text.split(separator))
        .map(String::strip)
        .filter(each -> !each.isEmpty())
        .distinct()
        .toList();
  }

  @Override
  public List<T> read(String text, Context context) {
    return items(text, separator).stream()
        .map(item -> reader.apply(item, context))
        .distinct()
        .toList();
  }

  @Override
  public List<T> read(String option, List<String> typed, List<T> filed, Context context) {
    return typed.stream()
        .flatMap(each -> ValueType.super.read(option, List.of(each), filed, context).stream())
        .distinct()
        .toList();
  }

  @Override
  public String text(List<T> value) {
    return value.stream().map(speller).collect(Collectors.joining(separator + " "));
  }

  @Override
  public String toml(List<T> value) {
    return value.isEmpty() ? "" : TomlText.list(value.stream().map(speller).map(TomlText::string));
  }

  @Override
  public List<T> withModels(List<T> value, UnaryOperator<Model> replacement) {
    return value.stream().map(item -> modelReplacer.apply(item, replacement)).toList();
  }
}
