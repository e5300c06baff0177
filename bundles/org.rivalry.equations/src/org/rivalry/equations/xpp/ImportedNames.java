package org.rivalry.equations.xpp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.common.text.Spelling;
import org.rivalry.engine.Setup;
import org.rivalry.equations.TextModel;
import org.rivalry.equations.compile.Equations;
import org.rivalry.equations.compile.Operation;
import org.rivalry.equations.syntax.Definition;
import org.rivalry.equations.syntax.EquationFault;
import org.rivalry.equations.syntax.Expression;

/** What the names of an .ode file are called in its model file. */
final class ImportedNames {
  /** These mean something else in a model file. */
  private static final Set<String> RESERVED =
      Stream.concat(
              Stream.of(
                  Equations.STIMULUS,
                  Equations.LEAD,
                  TextModel.MASK_DRIVE,
                  TextModel.TARGET_DRIVE,
                  TextModel.RATE,
                  "paradigm",
                  "floor",
                  Setup.REACTION_TIME.id(),
                  Setup.REACTION_SD.id()),
              Equations.INPUTS.stream())
          .collect(Collectors.toSet());

  private final Map<String, String> names = new HashMap<>();
  private final Set<String> functions = new HashSet<>();
  private final Set<String> taken = new HashSet<>();
  private final List<String> renamings = new ArrayList<>();
  private final double startTime;

  /**
   * @param roles the new name of each parameter that becomes a drive
   */
  ImportedNames(OdeFile ode, Map<String, String> roles) {
    startTime = ode.option("t0", 0);
    taken.addAll(ode.spellings.keySet());
    ode.outputs.forEach(each -> taken.add(each.name().toLowerCase(Locale.ROOT)));
    for (Definition each : ode.definitions) {
      taken.addAll(each.arguments());
      if (each.kind() == Definition.Kind.FUNCTION) {
        functions.add(each.name());
      }
    }
    names.putAll(roles);
    ode.spellings.values().forEach(this::add);
  }

  /** Gives false if the name is there already. */
  boolean add(String spelt) {
    String key = spelt.toLowerCase(Locale.ROOT);
    if (names.containsKey(key)) {
      return false;
    }
    names.put(key, free(spelt));
    if (!of(key).equals(spelt)) {
      renamings.add(spelt + " is now " + of(key));
    }
    return true;
  }

  String of(String name) {
    return names.getOrDefault(name.toLowerCase(Locale.ROOT), name);
  }

  /** Each as "m is now m_". */
  List<String> renamings() {
    return renamings;
  }

  /** Throws {@link EquationFault} for a name that the file does not declare. */
  Definition translate(Definition definition) {
    return new Definition(
        definition.kind(),
        of(definition.name()),
        definition.arguments().stream().map(this::free).toList(),
        translate(definition.body(), definition.arguments()),
        definition.offset());
  }

  Expression translate(Expression formula, List<String> arguments) {
    return formula.rewritten(
        part -> {
          if (part instanceof Expression.Call call) {
            return new Expression.Call(function(call), call.arguments(), call.offset());
          }
          return part instanceof Expression.Name name ? value(name, arguments) : part;
        });
  }

  private Expression value(Expression.Name reference, List<String> arguments) {
    String name = reference.name().toLowerCase(Locale.ROOT);
    if (arguments.contains(name) || names.containsKey(name)) {
      return new Expression.Name(
          arguments.contains(name) ? free(name) : of(name), reference.offset());
    }
    if (!name.equals(Equations.TIME) && !name.equals("pi")) {
      throw new EquationFault(
          reference.offset(),
          name,
          "Unknown name '" + name + "'.",
          Spelling.nearest(name, names.keySet())
              .map(near -> "Did you mean '" + near + "'?")
              .orElse("Declare it with par, or give it an equation."));
    }
    Expression known = new Expression.Name(name, reference.offset());
    return name.equals("pi") || startTime == 0
        ? known
        : Expression.call("+", known, Expression.number(startTime));
  }

  private String function(Expression.Call call) {
    String name = call.name().toLowerCase(Locale.ROOT);
    if (functions.contains(name)) {
      return of(name);
    }
    if (Character.isLetter(name.charAt(0))
        && !name.equals("flr")
        && !Operation.functions().contains(name)) {
      throw new EquationFault(
          call.offset(),
          name,
          "The function '" + name + "' cannot be imported.",
          "Define it in the file, or do without it.");
    }
    return name.equals("flr") ? "floor" : name;
  }

  private String free(String spelt) {
    String name = spelt;
    while (RESERVED.contains(name)
        || !name.equals(spelt) && taken.contains(name.toLowerCase(Locale.ROOT))) {
      name += "_";
    }
    return name;
  }
}
