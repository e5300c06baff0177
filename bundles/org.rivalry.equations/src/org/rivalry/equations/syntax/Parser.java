package org.rivalry.equations.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads one equation or formula. Its methods throw {@link EquationFault} at the first mistake. */
public final class Parser {
  /** How deep brackets, signs and powers may nest. */
  public static final int MAX_NESTING = 50;

  /** The most operators and functions in one equation, which bounds the depth of its tree. */
  public static final int MAX_OPERATORS = 400;

  public static final int MAX_NAME_LENGTH = 40;

  private static final Pattern DIFFERENTIAL = Pattern.compile("d[A-Za-z]\\w*");

  private final List<Token> tokens;
  private final Grammar grammar;
  private final Token end;
  private int next;
  private int nesting;
  private int operators;

  /**
   * @param start the offset to blame if there are no tokens
   */
  public Parser(List<Token> tokens, Grammar grammar, int start) {
    this.tokens = tokens.stream().filter(each -> !each.is("\n")).toList();
    this.grammar = grammar;
    end =
        new Token(
            Token.Kind.SYMBOL,
            "",
            this.tokens.isEmpty() ? start : this.tokens.get(this.tokens.size() - 1).offset());
  }

  /** Parts tokens into equations: a line with no = goes on with the one before. */
  public static List<List<Token>> statements(List<Token> tokens) {
    List<List<Token>> statements = new ArrayList<>();
    int from = 0;
    for (int to = 0; to <= tokens.size(); to++) {
      if (to == tokens.size() || tokens.get(to).is("\n")) {
        List<Token> line = tokens.subList(from, to);
        if (!line.isEmpty()) {
          if (statements.isEmpty()
              || line.stream().anyMatch(each -> each.is("=") || each.is("'"))) {
            statements.add(new ArrayList<>());
          }
          statements.get(statements.size() - 1).addAll(line);
        }
        from = to + 1;
      }
    }
    return statements;
  }

  public Definition definition() {
    Token first = name("An equation starts with a name, as in x' = -x or f(x) = x^2.");
    String name = first.text();
    Definition.Kind kind = Definition.Kind.QUANTITY;
    List<String> arguments = List.of();
    if (accept("'")) {
      kind = Definition.Kind.CHANGE;
    } else if (DIFFERENTIAL.matcher(name).matches() && accept("/")) {
      expect("dt", "Write the change of x as dx/dt or as x'.");
      kind = Definition.Kind.CHANGE;
      name = name.substring(1);
    } else if (accept("(")) {
      kind = Definition.Kind.FUNCTION;
      arguments = argumentNames();
    }
    expect(
        "=",
        peek().is("'")
            ? "Write an equation of second order as two of first order."
            : "Only x', f(x) or a name may stand left of =. Write tau*x' = y as x' = y/tau.");
    return new Definition(kind, name, arguments, formula(), first.offset());
  }

  /** All the tokens that are left. */
  public Expression formula() {
    Expression formula = expression(1);
    if (next < tokens.size()) {
      throw unexpected(remedyAfterOperand("Remove it, or open a bracket before it."));
    }
    return formula;
  }

  private List<String> argumentNames() {
    List<String> names = new ArrayList<>();
    do {
      Token argument = name("Name the arguments, as in f(x, y). Starting values go under [start].");
      if (names.contains(argument.text())) {
        throw argument.fault("Two arguments are called '" + argument.text() + "'.", "Rename one.");
      }
      names.add(argument.text());
    } while (accept(","));
    expect(")", "Name the arguments, as in f(x, y).");
    return names;
  }

  private Expression expression(int leastRank) {
    if (++nesting > MAX_NESTING) {
      throw peek()
          .fault(
              "This nests more than " + MAX_NESTING + " deep.",
              "Define a part of it on a line of its own.");
    }
    Expression left = operand(leastRank);
    for (int rank = grammar.rank(peek().text());
        rank >= leastRank;
        rank = grammar.rank(peek().text())) {
      Token operator = take();
      boolean rightwards = rank == Grammar.POWER && grammar == Grammar.MATHEMATICS;
      left = call(operator, List.of(left, expression(rightwards ? rank : rank + 1)));
      if (grammar.isComparison(rank) && grammar.rank(peek().text()) == rank) {
        throw peek().fault("Comparisons cannot be chained.", "Write a < b < c as a < b & b < c.");
      }
    }
    nesting--;
    return left;
  }

  private Expression operand(int leastRank) {
    Token token = peek();
    if (token.is("-") || token.is("+")) {
      if (grammar == Grammar.XPPAUT && leastRank > 1) {
        throw token.fault(
            "XPPAUT takes no sign after an operator.", "Put it in brackets, as in 2*(-3).");
      }
      take();
      Expression signed = expression(Grammar.SIGN);
      return token.is("-") ? call(token, List.of(signed)) : signed;
    }
    if (token.is("(")) {
      return bracketed();
    }
    if (grammar == Grammar.XPPAUT && token.is("not")) {
      return call(take(), List.of(expression(Grammar.SIGN)));
    }
    if (token.kind() == Token.Kind.NUMBER) {
      double value = Double.parseDouble(take().text());
      if (Double.isInfinite(value)) {
        throw token.fault("This number is too large to compute with.", "Check its exponent.");
      }
      return new Expression.Literal(value, token.offset());
    }
    name("A number, a name or a bracket must come here.");
    return peek().is("(")
        ? call(token, arguments(token))
        : new Expression.Name(token.text(), token.offset());
  }

  private List<Expression> arguments(Token function) {
    List<Expression> arguments = new ArrayList<>();
    if (grammar == Grammar.XPPAUT && function.is("if")) {
      arguments.add(bracketed());
      for (String word : List.of("then", "else")) {
        expect(word, "Write if(c)then(a)else(b).");
        arguments.add(bracketed());
      }
      return arguments;
    }
    Token opening = take();
    do {
      arguments.add(expression(1));
    } while (accept(","));
    close(opening);
    return arguments;
  }

  private Expression bracketed() {
    Token opening = peek();
    expect("(", "A bracket must open here.");
    Expression inner = expression(1);
    close(opening);
    return inner;
  }

  private void close(Token opening) {
    if (next == tokens.size()) {
      throw opening.fault("This bracket is never closed.", "Add a ) where its contents end.");
    }
    expect(")", remedyAfterOperand("Close the bracket before it."));
  }

  private Expression call(Token token, List<Expression> arguments) {
    if (++operators > MAX_OPERATORS) {
      throw token.fault(
          "This equation has more than " + MAX_OPERATORS + " operators.",
          "Define a part of it on a line of its own.");
    }
    return new Expression.Call(token.text(), arguments, token.offset());
  }

  private Token name(String remedy) {
    if (peek().kind() != Token.Kind.NAME) {
      throw unexpected(remedy);
    }
    if (peek().text().length() > MAX_NAME_LENGTH) {
      throw peek()
          .fault("This name has more than " + MAX_NAME_LENGTH + " characters.", "Shorten it.");
    }
    return take();
  }

  private String remedyAfterOperand(String otherwise) {
    if (peek().is("then")) {
      return "Write if(condition, a, b).";
    }
    if (peek().kind() != Token.Kind.SYMBOL || peek().is("(")) {
      return "Put an operator before it: a product needs its *.";
    }
    return switch (peek().text()) {
      case "=" -> "Give each equation a line of its own, and compare with ==.";
      case "," -> "Write a decimal point, as in 1.5.";
      case "'" -> "A change such as x' can only stand left of =.";
      default -> otherwise;
    };
  }

  private EquationFault unexpected(String remedy) {
    if (next == tokens.size()) {
      return new EquationFault(end.offset(), 1, "The equation ends too soon.", remedy);
    }
    return peek()
        .fault(
            "'" + peek().text() + "' cannot stand here.",
            remedyForStranger(peek().text()).orElse(remedy));
  }

  /** For what comes with equations that were pasted from a paper or another program. */
  private static Optional<String> remedyForStranger(String symbol) {
    return Optional.of(
            switch (symbol) {
              case "−", "–" -> "Type the minus sign as a plain hyphen.";
              case "×", "·", "∗" -> "Write a product with *.";
              case "’", "′", "´", "`" -> "Type a straight apostrophe, as in x'.";
              case "²", "³" -> "Write a power with ^.";
              case "[", "]", "{", "}" -> "Use round brackets, and write [x]+ as max(x, 0).";
              case ";" -> "Leave it out, and give each equation a line of its own.";
              case "%" -> "Start a comment with #. A remainder is mod(x, y).";
              case "." -> "Leave out the dot: all values are single numbers.";
              default ->
                  symbol.charAt(0) < 128
                      ? ""
                      : "Names have plain letters, digits and _: spell out a Greek letter.";
            })
        .filter(remedy -> !remedy.isEmpty());
  }

  private void expect(String text, String remedy) {
    if (!accept(text)) {
      throw unexpected(remedy);
    }
  }

  private boolean accept(String text) {
    boolean found = peek().is(text);
    next += found ? 1 : 0;
    return found;
  }

  private Token peek() {
    return next < tokens.size() ? tokens.get(next) : end;
  }

  private Token take() {
    return tokens.get(next++);
  }
}
