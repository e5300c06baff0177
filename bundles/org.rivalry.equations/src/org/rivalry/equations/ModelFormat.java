package org.rivalry.equations;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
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
import org.rivalry.equations.syntax.Grammar;
import org.rivalry.equations.syntax.Parser;
import org.rivalry.equations.syntax.Token;

/** Reads the text of a model file. */
public final class ModelFormat {
  /** The newest format that this version reads, and the one it writes. */
  public static final int VERSION = 1;

  /** The most characters that a file may hold. */
  public static final int MAX_LENGTH = 100_000;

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
  private final Source source;
  private final Node root;

  private ModelFormat(String text, Source source, Node root) {
    this.text = text;
    this.source = source;
    this.root = root;
  }

  /** Never throws: whatever is wrong with the text is among the reading's problems. */
  public static ModelReading read(String text) {
    Source source = new Source(text);
    if (text.length() > MAX_LENGTH) {
      source.report(Problem.Severity.ERROR, "", 0, 0, tooLong().problem(), tooLong().remedy());
      return new ModelReading(Optional.empty(), source.problems());
    }
    Optional<TextModel> model =
        source
            .parse()
            .flatMap(document -> new ModelFormat(text, source, Node.root(source, document)).read());
    return new ModelReading(model, source.problems());
  }

  static BadInputException tooLong() {
    return new BadInputException(
        "",
        String.format(
            Locale.ROOT,
            "This has more than the %,d characters that a model may have.",
            MAX_LENGTH),
        "Check that it is the right file.");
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
    if (required(
            "format", "Make format = " + VERSION + " its first line.", node -> node.format(VERSION))
        .isEmpty()) {
      return Optional.empty();
    }
    root.allowOnly(KEYS);
    ParameterTable table = new ParameterTable(section(PARAMETERS));
    String id = required("id", "Add a line such as id = \"my-model\".", ModelFormat::id).orElse("");
    TextModel.Description description =
        new TextModel.Description(
            id,
            root.read("title", Node::text).filter(title -> !title.isBlank()).orElse(id),
            root.read("reference", Node::text).orElse(""),
            table.parameters(),
            table.twins());
    return required(
            "equations",
            "Add equations = \"\"\" ... \"\"\", above the first [section].",
            node -> new EquationList(node, table.ids()))
        .flatMap(EquationList::definitions)
        .map(definitions -> equations(definitions, table))
        .flatMap(
            equations ->
                Program.of(equations, this::report)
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
        formulas(section("start"), variables),
        formulas(section("noise"), variables),
        formulas(settings.stream().flatMap(key -> root.child(key).stream()).toList(), settings),
        root.read("continuous", ModelFormat::truth),
        root.read("time_unit", node -> timeUnitMs(node.typed())).orElse(1.0));
  }

  private Optional<TextModel> assemble(
      TextModel.Description description,
      Equations equations,
      Program program,
      ParameterTable table) {
    List<VariableLayout.Pair> pairs =
        section("pairs").stream()
            .flatMap(node -> node.attempt(pair -> pair(pair, equations.variables())).stream())
            .toList();
    if (program.uses(TextModel.RATE)) {
      refuseRate(equations);
    }
    if (hasErrors()) {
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
        .forEach(this::report);
    if (hasErrors()) {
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
                report(
                    new EquationFault(
                        use.offset(),
                        TextModel.RATE,
                        "gamma is the rate at which the product moves S, so equations cannot use it.",
                        "Give your own parameter another name.")));
  }

  private void warnOfUnused(Program program) {
    for (Node node : section(PARAMETERS)) {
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
                  return formula(each);
                })
            .ifPresent(formula -> formulas.put(node.name(), formula));
      } catch (EquationFault fault) {
        report(fault);
      }
    }
    return formulas;
  }

  private static Expression formula(Node node) {
    if (node.value() instanceof String formula) {
      return new Parser(
              Token.split(formula, node.offsetsInText()), Grammar.MATHEMATICS, node.offset())
          .formula();
    }
    if (!Double.isFinite(node.number())) {
      throw new BadInputException(
          "", node.name() + " cannot be " + node.typed() + ".", "Give a finite number.");
    }
    Expression size = new Expression.Literal(Math.abs(node.number()), node.offset());
    return node.number() < 0 ? Expression.call("-", size) : size;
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

  private static String id(Node node) {
    if (!node.text().matches("[A-Za-z0-9][A-Za-z0-9_-]{0,63}")) {
      throw new BadInputException(
          "",
          "'" + node.text() + "' cannot be an id.",
          "Use up to 64 plain letters, digits, - and _. A title can be any text.");
    }
    return node.text();
  }

  private static Boolean truth(Node node) {
    if (node.value() instanceof Boolean truth) {
      return truth;
    }
    throw new BadInputException(
        "", node.name() + " must be true or false.", "Write one of the two, without quotes.");
  }

  private <T> Optional<T> required(String key, String remedy, Function<Node, T> reader) {
    if (root.child(key).isEmpty()) {
      source.report(Problem.Severity.ERROR, key, 0, 0, "The model lacks '" + key + "'.", remedy);
    }
    return root.read(key, reader);
  }

  private List<Node> section(String name) {
    return root.read(name, Node::children).orElse(List.of());
  }

  private void report(EquationFault fault) {
    fault.reportTo(source, Problem.Severity.ERROR);
  }

  private boolean hasErrors() {
    return source.problems().stream().anyMatch(Problem::isError);
  }
}
