package org.rivalry.equations;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Spelling;
import org.rivalry.common.toml.Node;
import org.rivalry.common.toml.Problem;
import org.rivalry.common.toml.Source;
import org.rivalry.engine.Dynamics;
import org.rivalry.equations.compile.Equations;
import org.rivalry.equations.compile.Program;
import org.rivalry.equations.syntax.Definition;
import org.rivalry.equations.syntax.EquationFault;
import org.rivalry.equations.syntax.Expression;

/** Reads the text of a model file. */
public final class ModelFormat {
  /** The newest format that this version reads, and the one it writes. */
  public static final int VERSION = 1;

  /** The most characters that a file may hold. */
  public static final int MAX_LENGTH = FormatReader.MAX_LENGTH;

  private static final String PARAMETERS = "parameters";
  private static final List<String> KEYS =
      List.of(
          "format",
          "id",
          "title",
          "reference",
          "time_unit",
          Equations.DEAD_BAND,
          Equations.STEP,
          "continuous",
          "equations",
          PARAMETERS,
          "start",
          "noise",
          "pairs");
  private static final Pattern TIME =
      Pattern.compile("(\\d{1,9}(?:\\.\\d{1,12})?(?:[eE]-?\\d)?) ?(ms|s)");

  private final String text;
  private final FormatReader file;
  private final Node root;

  private ModelFormat(String text, FormatReader file) {
    this.text = text;
    this.file = file;
    root = file.root();
  }

  /** Never throws: whatever is wrong with the text is among the reading's problems. */
  public static ModelReading read(String text) {
    Source source = new Source(text);
    Optional<TextModel> model =
        FormatReader.open("model", text, source, VERSION)
            .flatMap(file -> new ModelFormat(text, file).read());
    return new ModelReading(model, source.problems());
  }

  /** A time such as {@code 10ms} or {@code 1s}, in ms. Throws {@link BadInputException}. */
  public static double timeUnitMs(String time) {
    Matcher parts = TIME.matcher(time.strip().replaceFirst("^(?=m?s$)", "1"));
    double ms =
        parts.matches()
            ? new BigDecimal(parts.group(1))
                .movePointRight(parts.group(2).equals("s") ? 3 : 0)
                .doubleValue()
            : 0;
    if (!(ms >= 1e-6 && ms <= 1e6)) {
      throw new BadInputException(
          "",
          "'" + time + "' cannot be the unit of time.",
          "Give a time from 1e-6ms to 1000s, such as 10ms or 1s.");
    }
    return ms;
  }

  private Optional<TextModel> read() {
    root.allowOnly(KEYS);
    ParameterTable table = new ParameterTable(file.section(PARAMETERS));
    String id = file.id();
    TextModel.Description description =
        new TextModel.Description(
            id,
            file.title(id),
            root.read("reference", Node::text).orElse(""),
            table.parameters(),
            table.twins());
    return file.required(
            "equations",
            "Add equations = \"\"\" ... \"\"\", above the first [section].",
            node -> new EquationList(node, table.ids()))
        .flatMap(EquationList::definitions)
        .map(definitions -> equations(definitions, table))
        .flatMap(
            equations ->
                Program.of(equations, file::report)
                    .flatMap(program -> assemble(description, equations, program, table)));
  }

  private Equations equations(List<Definition> definitions, ParameterTable table) {
    List<String> variables =
        definitions.stream()
            .filter(each -> each.kind() == Definition.Kind.CHANGE)
            .map(Definition::name)
            .toList();
    List<String> settings = List.of(Equations.DEAD_BAND, Equations.STEP);
    return new Equations(
        definitions,
        table.ids(),
        formulas(file.section("start"), variables),
        formulas(file.section("noise"), variables),
        formulas(settings.stream().flatMap(key -> root.child(key).stream()).toList(), settings),
        root.read("continuous", FormatReader::truth),
        root.read("time_unit", node -> timeUnitMs(node.typed())).orElse(1.0));
  }

  private Optional<TextModel> assemble(
      TextModel.Description description,
      Equations equations,
      Program program,
      ParameterTable table) {
    List<VariableLayout.Pair> pairs =
        file.section("pairs").stream()
            .flatMap(node -> node.attempt(pair -> pair(pair, equations.variables())).stream())
            .toList();
    if (program.uses(TextModel.RATE)) {
      refuseRate(equations);
    }
    if (file.hasErrors()) {
      return Optional.empty();
    }
    double stimulus = table.valueOf(TextModel.TARGET_DRIVE);
    Dynamics dynamics =
        program.at(table.ids().stream().mapToDouble(table::valueOf).toArray(), stimulus);
    StartCheck check = new StartCheck(equations, dynamics, program.size());
    check
        .constantsFault()
        .map(List::of)
        .orElseGet(() -> check.faults(stimulus))
        .forEach(file::report);
    if (file.hasErrors()) {
      return Optional.empty();
    }
    warnOfUnused(program);
    return Optional.of(
        new TextModel(
            text,
            "",
            description,
            equations,
            program,
            VariableLayout.of(equations.variables(), pairs, program, dynamics)));
  }

  /** Papers use the letter for all sorts of things, and a paradigm would silently set it to 0. */
  private void refuseRate(Equations equations) {
    Stream.of(
            equations.definitions().stream()
                .filter(each -> !each.arguments().contains(TextModel.RATE))
                .map(Definition::body)
                .toList(),
            equations.start().values(),
            equations.noise().values(),
            equations.settings().values())
        .flatMap(Collection::stream)
        .flatMap(formula -> formula.parts().stream())
        .filter(part -> part instanceof Expression.Name name && name.name().equals(TextModel.RATE))
        .findFirst()
        .ifPresent(
            use ->
                file.report(
                    new EquationFault(
                        use.offset(),
                        TextModel.RATE,
                        "gamma is the rate at which the product moves S, so equations cannot use it.",
                        "Give your own parameter another name.")));
  }

  private void warnOfUnused(Program program) {
    for (Node node : file.section(PARAMETERS)) {
      if (!program.uses(node.name())
          && !List.of(TextModel.RATE, TextModel.TARGET_DRIVE).contains(node.name())) {
        node.report(
            Problem.Severity.WARNING,
            "No equation uses " + node.name() + ".",
            "Use it or remove it.");
      }
    }
    if (!program.uses(Equations.STIMULUS)) {
      root.nearest("equations")
          .report(
              Problem.Severity.WARNING,
              "No equation uses S, the target's drive, so a changing contrast has no effect.",
              "Write S for the target's input, and m for the mask's.");
    }
  }

  private Map<String, Expression> formulas(List<Node> nodes, List<String> allowed) {
    Map<String, Expression> formulas = new LinkedHashMap<>();
    for (Node node : nodes) {
      try {
        node.attempt(
                each -> {
                  requireVariable(each.name(), allowed);
                  return FormatReader.formula(each);
                })
            .ifPresent(formula -> formulas.put(node.name(), formula));
      } catch (EquationFault fault) {
        file.report(fault);
      }
    }
    return formulas;
  }

  private static VariableLayout.Pair pair(Node node, List<String> variables) {
    List<String> names = node.items().stream().map(Node::text).distinct().toList();
    if (names.size() != 2) {
      throw new BadInputException(
          "",
          "A pair has two variables.",
          "Name the mask's and then the target's, as in [\"u1\", \"u2\"].");
    }
    names.forEach(name -> requireVariable(name, variables));
    return new VariableLayout.Pair(node.name(), names.get(0), names.get(1));
  }

  private static void requireVariable(String name, List<String> variables) {
    if (!variables.contains(name)) {
      throw new BadInputException(
          "",
          "The variable '" + name + "' has no equation.",
          Spelling.nearest(name, variables)
                  .map(near -> "Did you mean '" + near + "'? If not, add ")
                  .orElse("Add ")
              + name
              + "' = ... to the equations.");
    }
  }
}
