package org.rivalry.equations;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.rivalry.common.BadInputException;
import org.rivalry.common.toml.Node;
import org.rivalry.common.toml.Problem;
import org.rivalry.common.toml.Source;
import org.rivalry.equations.syntax.EquationFault;
import org.rivalry.equations.syntax.Expression;
import org.rivalry.equations.syntax.Grammar;
import org.rivalry.equations.syntax.Parser;
import org.rivalry.equations.syntax.Token;

/**
 * What reading a model's file and reading a paradigm's have in common. Problems go to the root's
 * source.
 */
record FormatReader(String kind, Node root) {
  /** The most characters that a file may hold. */
  static final int MAX_LENGTH = 100_000;

  /**
   * Nothing, after reporting why, if the text is too long, is not TOML or has a format that cannot
   * be read.
   */
  static Optional<FormatReader> open(String kind, String text, Source source, int version) {
    if (text.length() > MAX_LENGTH) {
      source.report(
          Problem.Severity.ERROR, "", 0, 0, tooLong(kind).problem(), tooLong(kind).remedy());
      return Optional.empty();
    }
    return source
        .parse()
        .map(document -> new FormatReader(kind, Node.root(source, document)))
        .filter(
            reader ->
                reader
                    .required(
                        "format",
                        "Make format = " + version + " its first line.",
                        node -> node.format(version))
                    .isPresent());
  }

  static BadInputException tooLong(String kind) {
    return new BadInputException(
        "",
        String.format(
            Locale.ROOT,
            "This has more than the %,d characters that a %s may have.",
            MAX_LENGTH,
            kind),
        "Check that it is the right file.");
  }

  /** Throws {@link BadInputException} for the first error among some problems. */
  static void requireValid(List<Problem> problems, String file) {
    for (Problem problem : problems) {
      if (problem.isError()) {
        throw new BadInputException(problem.placeIn(file), problem.cause(), problem.remedy());
      }
    }
  }

  /** Empty after a fault. */
  String id() {
    return required("id", "Add a line such as id = \"my-" + kind + "\".", FormatReader::id)
        .orElse("");
  }

  String title(String otherwise) {
    return root.read("title", Node::text).filter(title -> !title.isBlank()).orElse(otherwise);
  }

  <T> Optional<T> required(String key, String remedy, Function<Node, T> reader) {
    if (root.child(key).isEmpty()) {
      root.source()
          .report(
              Problem.Severity.ERROR, key, 0, 0, "The " + kind + " lacks '" + key + "'.", remedy);
    }
    return root.read(key, reader);
  }

  List<Node> section(String name) {
    return root.read(name, Node::children).orElse(List.of());
  }

  void report(EquationFault fault) {
    fault.reportTo(root.source(), Problem.Severity.ERROR);
  }

  boolean hasErrors() {
    return root.source().problems().stream().anyMatch(Problem::isError);
  }

  static Expression formula(Node node) {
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

  private static String id(Node node) {
    if (!node.text().matches("[A-Za-z0-9][A-Za-z0-9_-]{0,63}")) {
      throw new BadInputException(
          "",
          "'" + node.text() + "' cannot be an id.",
          "Use up to 64 plain letters, digits, - and _. A title can be any text.");
    }
    return node.text();
  }

  static Boolean truth(Node node) {
    if (node.value() instanceof Boolean truth) {
      return truth;
    }
    throw new BadInputException(
        "", node.name() + " must be true or false.", "Write one of the two, without quotes.");
  }
}
