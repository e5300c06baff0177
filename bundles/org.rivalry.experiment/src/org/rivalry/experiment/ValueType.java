package org.rivalry.experiment;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.rivalry.common.BadInputException;
import org.rivalry.common.toml.Node;
import org.rivalry.common.toml.TomlText;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Model;
import org.rivalry.engine.Paradigm;
import org.rivalry.engine.Setup;

/**
 * How the values of a {@link Key} are read and spelt. Each reading method throws {@link
 * BadInputException} for a value that is not allowed. {@link ValueTypes} has the usual ones.
 */
public interface ValueType<T> {
  /** What a value may refer to: the parameters of the experiment's model, and what is installed. */
  record Context(Setup setup, ModelLookup models) {
    public Context(Setup setup, Catalogue catalogue) {
      this(setup, new ModelLookup(catalogue));
    }

    public Catalogue catalogue() {
      return models.catalogue();
    }

    /** The model of an id or a path. The experiment's own answers to its id too. */
    public Model model(String name) {
      boolean installed = catalogue().models().stream().anyMatch(each -> each.id().equals(name));
      return !installed && name.equals(setup.model().id()) ? setup.model() : models.find(name);
    }
  }

  /** The control that suits it in a form, unless it has {@link #choices}. */
  enum Control {
    TEXT,
    NUMBER,
    NUMBERS,
    TICK
  }

  /** What stands for a value in the help, such as {@code TIME}. */
  String placeholder();

  /** Reads a value as it is typed in a command or a field. */
  T read(String text, Context context);

  /** What {@link #read(String, Context)} reads; empty for no value. */
  String text(T value);

  /** The value as it stands in a file; empty if there is nothing to say. */
  default String toml(T value) {
    return text(value).isEmpty() ? "" : TomlText.string(text(value));
  }

  default T read(Node node, Context context) {
    return read(separator().isEmpty() ? node.typed() : node.typed(separator()), context);
  }

  /**
   * Reads each use of an option.
   *
   * @param filed the value without the option
   */
  default T read(String option, List<String> typed, T filed, Context context) {
    return new OptionValue(option, String.join(separator(), typed))
        .read(
            text -> {
              if (!separator().isEmpty() && text.matches("[\\s,;]*")) {
                throw new BadInputException(
                    "", "This is empty.", "Give a value, or leave the option out.");
              }
              return read(text, context);
            });
  }

  /** What stands between its items. Empty if it has none, and its option cannot be repeated. */
  default String separator() {
    return "";
  }

  default Control control() {
    return Control.TEXT;
  }

  /** The limits of a number, for the manual; empty if its help says them. */
  default String limits() {
    return "";
  }

  /** The unit of a number in a field; empty if it has none. */
  default String unit() {
    return "";
  }

  /** The value as a field shows it, in {@link #unit}. */
  default String shown(T value) {
    return text(value);
  }

  /** The name for people of each text that is allowed; empty if they are no short list. */
  default Map<String, String> choices() {
    return Map.of();
  }

  /** The setups that a value has its task run, besides the experiment's own. */
  default List<Setup> setups(T value, GivenSetup own) {
    return List.of();
  }

  /** The value with each model that it names replaced. */
  default T withModels(T value, UnaryOperator<Model> replacement) {
    return value;
  }

  /** The value with each paradigm that it names replaced. */
  default T withParadigms(T value, UnaryOperator<Paradigm> replacement) {
    return value;
  }

  /** The value after an option has given one value for a parameter, or for the paradigm. */
  default T fixing(T value, String name) {
    return value;
  }
}
