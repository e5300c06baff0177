package org.rivalry.equations.syntax;

/** How tightly operators bind: the higher the rank, the tighter. */
public enum Grammar {
  /** A model file's, which is that of mathematics. */
  MATHEMATICS(1, 2, 3),
  /** Comparisons rank with powers, and those group leftwards. */
  XPPAUT(4, 5, 7);

  static final int SUM = 4;
  static final int PRODUCT = 5;
  static final int SIGN = 6;
  static final int POWER = 7;

  private final int or;
  private final int and;
  private final int comparison;

  Grammar(int or, int and, int comparison) {
    this.or = or;
    this.and = and;
    this.comparison = comparison;
  }

  /** The rank of a symbol between two operands; 0 if it is no such operator. */
  int rank(String symbol) {
    return switch (symbol) {
      case "|" -> or;
      case "&" -> and;
      case "<", "<=", ">", ">=", "==", "!=" -> comparison;
      case "+", "-" -> SUM;
      case "*", "/" -> PRODUCT;
      case "^" -> POWER;
      default -> 0;
    };
  }

  boolean isComparison(int rank) {
    return this == MATHEMATICS && rank == comparison;
  }
}
