package org.rivalry.equations;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.common.text.Spelling;
import org.rivalry.common.toml.Node;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.equations.compile.Equations;
import org.rivalry.equations.syntax.Parser;

/** A model file's {@code [parameters]}, with those that the product adds. */
final class ParameterTable {
  static final int MAX_PARAMETERS = 500;

  private static final double LARGEST = 1e12;
  private static final List<String> KEYS =
      List.of("value", "from", "to", "min", "max", "label", "unit", "help", "twin");
  private static final Map<String, String> RESERVED =
      Map.of(
          Equations.STIMULUS,
          "the target's drive",
          Equations.LEAD,
          "what says which image is seen",
          "paradigm",
          "a key of an experiment",
          Setup.REACTION_TIME.id(),
          "the observer's, which every model has",
          Setup.REACTION_SD.id(),
          "the observer's, which every model has");

  private final Map<String, Parameter> parameters = new LinkedHashMap<>();
  private final Map<String, String> twins = new LinkedHashMap<>();

  /** Reports each fault at its node. */
  ParameterTable(List<Node> nodes) {
    parameters.putAll(declared(nodes));
    double drive =
        parameters
            .getOrDefault(
                TextModel.MASK_DRIVE, parameters.getOrDefault(TextModel.TARGET_DRIVE, plain("", 1)))
            .defaultValue();
    List.of(TextModel.MASK_DRIVE, TextModel.TARGET_DRIVE)
        .forEach(id -> parameters.putIfAbsent(id, plain(id, drive)));
    parameters.putIfAbsent(TextModel.RATE, Parameter.contrastRate(TextModel.RATE));
    nodes.stream()
        .limit(MAX_PARAMETERS)
        .filter(Node::isTable)
        .forEach(node -> node.read("twin", twin -> addTwin(node.name(), twin.text())));
  }

  /** Just those that a table lists. Reports each fault at its node. */
  static Map<String, Parameter> declared(List<Node> nodes) {
    if (nodes.size() > MAX_PARAMETERS) {
      nodes
          .get(MAX_PARAMETERS)
          .error("There are more than " + MAX_PARAMETERS + " parameters.", "Use fewer.");
    }
    Map<String, Parameter> declared = new LinkedHashMap<>();
    // One at fault still has its name, so that no formula is blamed for using it.
    nodes.stream()
        .limit(MAX_PARAMETERS)
        .forEach(
            node ->
                declared.put(
                    node.name(), node.attempt(ParameterTable::read).orElse(plain(node.name(), 1))));
    return declared;
  }

  /** Throws {@link BadInputException} if a parameter, variable or quantity cannot be called so. */
  static void requireFree(String name) {
    if (!name.matches("[A-Za-z]\\w{0," + (Parser.MAX_NAME_LENGTH - 1) + "}")) {
      throw new BadInputException(
          "",
          "'" + name + "' cannot be a name.",
          "Use up to "
              + Parser.MAX_NAME_LENGTH
              + " plain letters, digits and _, with a letter first.");
    }
    if (RESERVED.containsKey(name)) {
      throw new BadInputException(
          "",
          "The name '" + name + "' is taken: it is " + RESERVED.get(name) + ".",
          "Choose another name.");
    }
  }

  List<Parameter> parameters() {
    return List.copyOf(parameters.values());
  }

  List<String> ids() {
    return List.copyOf(parameters.keySet());
  }

  Map<String, String> twins() {
    return Map.copyOf(twins);
  }

  double valueOf(String id) {
    return Objects.requireNonNull(parameters.get(id)).defaultValue();
  }

  private String addTwin(String mask, String target) {
    if (!parameters.containsKey(target)) {
      throw new BadInputException(
          "", "There is no parameter '" + target + "'.", Spelling.suggest(target, ids()));
    }
    if (mask.equals(target) || twins.containsKey(target) || twins.containsValue(mask)) {
      throw new BadInputException(
          "",
          "A twin cannot have a twin.",
          "Give it to the mask's parameter alone, and name the target's.");
    }
    twins.put(mask, target);
    return target;
  }

  private static Parameter read(Node node) {
    requireFree(node.name());
    double value =
        number(node.isTable() ? node.required("value", "Write { value = 1, ... }.") : node);
    Parameter plain = plain(node.name(), value);
    if (!node.isTable()) {
      plain.checked(value);
      return plain;
    }
    node.allowOnly(KEYS);
    Range allowed =
        new Range(
            number(node, "min", plain.allowed().min()), number(node, "max", plain.allowed().max()));
    Range usual =
        new Range(
            allowed.clamp(Math.min(value, number(node, "from", plain.usual().min()))),
            allowed.clamp(Math.max(value, number(node, "to", plain.usual().max()))));
    if (!(usual.min() < usual.max())
        || number(node, "from", -LARGEST) >= number(node, "to", LARGEST)) {
      throw new BadInputException(
          "",
          "The range of " + node.name() + " is empty.",
          "Make from less than to, and min less than max.");
    }
    Parameter parameter =
        new Parameter(
            plain.id(),
            plain.symbol(),
            node.read("label", Node::text).filter(label -> !label.isBlank()).orElse(plain.name()),
            node.read("unit", Node::text).orElse(plain.unit()),
            node.read("help", Node::text).orElse(plain.help()),
            value,
            allowed,
            usual);
    parameter.checked(value);
    return parameter;
  }

  /** Its slider stops short of 0, by which a time constant would divide. */
  private static Parameter plain(String id, double value) {
    if (id.equals(TextModel.RATE)) {
      Parameter rate = Parameter.contrastRate(id);
      return new Parameter(
          id,
          rate.symbol(),
          rate.name(),
          rate.unit(),
          rate.help(),
          value,
          rate.allowed(),
          new Range(0, rate.allowed().clamp(Math.max(rate.usual().max(), 2 * value))));
    }
    Range allowed = new Range(-LARGEST, LARGEST);
    double near = Numbers.tidy(value / 10);
    double far = allowed.clamp(Numbers.tidy(2 * value));
    Range usual =
        value == 0 ? new Range(0, 1) : new Range(Math.min(near, far), Math.max(near, far));
    return switch (id) {
      case TextModel.MASK_DRIVE ->
          new Parameter(id, "M", "Mask drive", "", "The mask's strength.", value, allowed, usual);
      case TextModel.TARGET_DRIVE ->
          new Parameter(
              id,
              "S_{0}",
              "Starting drive",
              "",
              "The target's strength at full contrast, where a trial starts.",
              value,
              allowed,
              usual);
      default -> new Parameter(id, Symbols.of(id), id, "", "", value, allowed, usual);
    };
  }

  private static double number(Node table, String key, double otherwise) {
    return table.read(key, ParameterTable::number).orElse(otherwise);
  }

  private static double number(Node node) {
    if (node.value() instanceof String) {
      throw new BadInputException(
          "",
          node.name() + " must be a number.",
          "Write one without quotes or a unit. A formula belongs among the equations.");
    }
    if (!(Math.abs(node.number()) <= LARGEST)) {
      throw new BadInputException(
          "",
          node.name() + " cannot be " + node.typed() + ".",
          "Give a number from -1e12 to 1e12.");
    }
    return node.number();
  }
}
