package org.rivalry.equations.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A word of some equations, at an offset in their file. */
public record Token(Kind kind, String text, int offset) {
  private static final Pattern NEXT =
      Pattern.compile(
          "(?<space>[\\h\\r]++|#[^\\n]*+)"
              + "|(?<number>(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)"
              + "|(?<name>[A-Za-z][A-Za-z0-9_]*+)"
              + "|\\*\\*|[<>=!]=|(?s:.)");

  /** A symbol is anything else: an operator, a line's end, or a character that means nothing. */
  public enum Kind {
    NUMBER,
    NAME,
    SYMBOL
  }

  /**
   * The words of a text, without its spaces and comments.
   *
   * @param offsetOf where an index of the text lies in the file
   */
  public static List<Token> split(String text, IntUnaryOperator offsetOf) {
    List<Token> tokens = new ArrayList<>();
    for (Matcher next = NEXT.matcher(text); next.find(); ) {
      if (next.start("space") < 0) {
        Kind kind =
            next.start("number") >= 0
                ? Kind.NUMBER
                : next.start("name") >= 0 ? Kind.NAME : Kind.SYMBOL;
        tokens.add(
            new Token(kind, next.group().replace("**", "^"), offsetOf.applyAsInt(next.start())));
      }
    }
    return tokens;
  }

  boolean is(String other) {
    return text.equals(other);
  }

  EquationFault fault(String problem, String remedy) {
    return new EquationFault(offset, text, problem, remedy);
  }
}
