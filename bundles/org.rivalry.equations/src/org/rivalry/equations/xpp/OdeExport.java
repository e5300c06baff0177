package org.rivalry.equations.xpp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.engine.Setup;
import org.rivalry.engine.solving.TrialStart;
import org.rivalry.equations.ModelFormat;
import org.rivalry.equations.ModelTexts;
import org.rivalry.equations.TextModel;
import org.rivalry.equations.compile.Equations;
import org.rivalry.equations.compile.Operation;
import org.rivalry.equations.syntax.Definition;
import org.rivalry.equations.syntax.Expression;
import org.rivalry.equations.syntax.Grammar;
import org.rivalry.equations.syntax.Printer;

/** Writes a model, at a setup's values, as a file that XPPAUT runs. */
public final class OdeExport {
  private static final int LONGEST_NAME = 9;
  private static final int LONGEST_LINE = 1000;
  private static final double TOTAL_MS = 20_000;
  private static final int ROWS = 20_000;

  /** XPPAUT's own words. */
  private static final String RESERVED =
      "t pi if then else not sum of set done int flr ran normal delay shift ishift del_shft besselj bessely besseli lgamma poisson hom_bcs start end mouse_x mouse_y mouse_vx mouse_vy nxxqq";

  private final Setup setup;
  private final Equations equations;
  private final Set<String> taken = new HashSet<>(List.of(RESERVED.split(" ")));
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, Definition> unwritten = new LinkedHashMap<>();
  private final List<String> renamings = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();
  private final String output;

  private OdeExport(Setup setup) {
    this.setup = setup;
    equations =
        ModelFormat.read(ModelTexts.require(setup.model())).orThrow(setup.model().id()).equations();
    taken.addAll(Operation.functions());
    output = fresh(Equations.LEAD);
    Stream.concat(equations.parameters().stream(), equations.variables().stream())
        .forEach(this::rename);
    names.put(Equations.STIMULUS, fresh("stimulus"));
    for (Definition each : equations.definitions()) {
      if (each.kind() != Definition.Kind.CHANGE) {
        String key = each.kind() == Definition.Kind.FUNCTION ? each.name() + "()" : each.name();
        names.put(key, fresh(each.name()));
        unwritten.put(key, each);
      }
    }
  }

  /**
   * The target's drive follows the percept if the setup has a contrast rate.
   *
   * @throws BadInputException if the model has no text, or XPPAUT could not hold it
   */
  public static String of(Setup setup) {
    if (setup.reactionTimeMs() > 0) {
      throw new BadInputException("", "A reaction time cannot be exported.", "Leave it out.");
    }
    return new OdeExport(setup).write();
  }

  private String write() {
    lines.add("# " + setup.model().title().replaceAll("[\\\\\\p{Cc}]", " "));
    lines.add(
        "# One unit of time is "
            + Numbers.forFile(equations.timeUnitMs())
            + " ms. "
            + output
            + " is above 0 while the target is seen.");
    renamings.forEach(each -> lines.add("# " + each));
    boolean ramps = setup.rate() > 0;
    equations.parameters().stream()
        .filter(id -> ramps || !id.equals(TextModel.RATE))
        .forEach(id -> lines.add("par " + names.get(id) + "=" + Numbers.forFile(setup.get(id))));
    if (!ramps) {
      lines.add(names.get(Equations.STIMULUS) + "=" + names.get(TextModel.TARGET_DRIVE));
    }
    List.copyOf(unwritten.keySet()).forEach(this::writeDefinition);
    writeChanges();
    if (ramps) {
      lines.add(
          "# The contrast falls while the target is seen, and rises while it is not. The rate is per ms.");
      lines.add(
          "%s'=%s*%s*(1-2*(%s>0))"
              .formatted(
                  names.get(Equations.STIMULUS),
                  names.get(TextModel.RATE),
                  Numbers.forFile(equations.timeUnitMs()),
                  names.get(Equations.LEAD)));
      lines.add(
          "init " + names.get(Equations.STIMULUS) + "=" + Numbers.forFile(setup.fullContrast()));
    }
    lines.add("aux " + output + "=" + names.get(Equations.LEAD));
    writeOptions();
    lines.add("done");
    if (lines.stream().anyMatch(line -> line.length() > LONGEST_LINE)) {
      throw new BadInputException(
          "",
          "An equation is too long for a line of XPPAUT's.",
          "Define a part of it on a line of its own.");
    }
    return String.join("\n", lines) + "\n";
  }

  /** After all that it uses, since XPPAUT computes from the top down. */
  private void writeDefinition(String key) {
    if (unwritten.containsKey(key)) {
      Definition definition = Objects.requireNonNull(unwritten.remove(key));
      for (Expression part : definition.body().parts()) {
        if (part instanceof Expression.Call call) {
          writeDefinition(call.name() + "()");
        } else if (part instanceof Expression.Name name
            && !definition.arguments().contains(name.name())) {
          writeDefinition(name.name());
        }
      }
      write(definition, key);
    }
  }

  private void writeChanges() {
    double[] start = TrialStart.of(setup).state();
    List<Definition> changes = equations.changes();
    for (int i = 0; i < changes.size(); i++) {
      Definition change = changes.get(i);
      if (setup.dynamics().noise(i) != 0) {
        // The key is no name, so no formula of the model can mean it.
        String key = "#" + i;
        names.put(key, fresh("w" + change.name()));
        lines.add("wiener " + names.get(key));
        change =
            change.withBody(
                Expression.call(
                    "+",
                    change.body(),
                    Expression.call(
                        "*",
                        Objects.requireNonNull(equations.noise().get(change.name())),
                        new Expression.Name(key, 0))));
      }
      write(change, change.name());
      if (start[i] != 0) {
        lines.add("init " + names.get(change.name()) + "=" + Numbers.forFile(start[i]));
      }
    }
  }

  private void writeOptions() {
    double stepMs = setup.dynamics().stepMs();
    long every = Math.max(1, Math.round(TOTAL_MS / ROWS / stepMs));
    lines.add(
        "@ total=%s, dt=%s, nout=%s, meth=%s, bounds=1e12, maxstor=%s"
            .formatted(
                Numbers.forFile(Numbers.tidy(TOTAL_MS / equations.timeUnitMs())),
                Numbers.forFile(Numbers.tidy(stepMs / equations.timeUnitMs())),
                every,
                setup.hasNoisyEquations() ? "euler" : "rungekutta",
                10 * ROWS));
    lines.add(
        "@ xp=t, yp=%s, xlo=0, xhi=%s"
            .formatted(output, Numbers.forFile(Numbers.tidy(TOTAL_MS / equations.timeUnitMs()))));
  }

  private void write(Definition definition, String key) {
    Map<String, String> scope = new HashMap<>(names);
    List<String> arguments = definition.arguments().stream().map(this::fresh).toList();
    for (int i = 0; i < arguments.size(); i++) {
      scope.put(definition.arguments().get(i), arguments.get(i));
    }
    arguments.forEach(each -> taken.remove(each.toLowerCase(Locale.ROOT)));
    Expression body =
        definition
            .body()
            .rewritten(
                part -> {
                  if (part instanceof Expression.Name name) {
                    return new Expression.Name(scope.getOrDefault(name.name(), name.name()), 0);
                  }
                  return part instanceof Expression.Call call ? translate(call) : part;
                });
    lines.add(
        Printer.print(
            new Definition(definition.kind(), names.getOrDefault(key, key), arguments, body, 0),
            Grammar.XPPAUT));
  }

  /** XPPAUT lacks some of our operations, and its {@code not} binds as a sign does. */
  private Expression translate(Expression.Call call) {
    List<Expression> operands = call.arguments();
    if (names.containsKey(call.name() + "()")) {
      return new Expression.Call(names.getOrDefault(call.name() + "()", ""), operands, 0);
    }
    return switch (call.name()) {
      case "floor" -> Expression.call("flr", operands.get(0));
      case "ceil" ->
          Expression.call("-", Expression.call("flr", Expression.call("-", operands.get(0))));
      case "not" -> Expression.call("==", operands.get(0), Expression.number(0));
      case "!=" ->
          Expression.call("==", new Expression.Call("==", operands, 0), Expression.number(0));
      default -> call;
    };
  }

  private void rename(String name) {
    String changed = fresh(name);
    names.put(name, changed);
    if (!changed.equals(name)) {
      renamings.add(name + " is called " + changed + " here.");
    }
  }

  /** A name that is short enough, and differs from all others in more than its case. */
  private String fresh(String wanted) {
    String name = wanted.substring(0, Math.min(wanted.length(), LONGEST_NAME));
    for (int i = 1; name.matches("(?i)arg\\d+") || !taken.add(name.toLowerCase(Locale.ROOT)); i++) {
      String suffix = "_" + i;
      name =
          wanted.substring(0, Math.min(wanted.length(), LONGEST_NAME - suffix.length())) + suffix;
    }
    return name;
  }
}
