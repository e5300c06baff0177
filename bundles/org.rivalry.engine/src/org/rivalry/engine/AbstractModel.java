package org.rivalry.engine;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The short way to write a model: describe it in the constructor, and implement {@link #dynamics}.
 */
public abstract class AbstractModel implements Model {
  private final String id;
  private final String title;
  private final Roles roles;
  private List<Parameter> parameters = List.of();
  private List<Variable> variables = List.of();

  protected AbstractModel(String id, String title, Roles roles) {
    this.id = id;
    this.title = title;
    this.roles = roles;
  }

  /**
   * Adds a parameter. Call it in the constructor, in the order in which the editor is to list them.
   */
  protected final void add(Parameter parameter) {
    parameters = Stream.concat(parameters.stream(), Stream.of(parameter)).toList();
  }

  /**
   * Adds two state variables, the mask's and then the target's, such as {@code u_m} and {@code
   * u_s}. Call it in the constructor, first for the firing rates.
   *
   * @param quantity what the two measure, for the axis of their chart
   */
  protected final void addPair(String symbol, String quantity) {
    String stem = symbol.toLowerCase(Locale.ROOT);
    variables =
        Stream.concat(
                variables.stream(),
                Stream.of(
                    new Variable(stem + "_m", symbol + "_{M}", quantity, Population.MASK),
                    new Variable(stem + "_s", symbol + "_{S}", quantity, Population.TARGET)))
            .toList();
  }

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final String title() {
    return title;
  }

  @Override
  public final Roles roles() {
    return roles;
  }

  @Override
  public final List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public final List<Variable> variables() {
    return variables;
  }
}
