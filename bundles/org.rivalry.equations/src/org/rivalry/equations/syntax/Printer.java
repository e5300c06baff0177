package org.rivalry.equations.syntax;

import org.rivalry.common.Numbers;

/** Writes a tree as text that a grammar reads back as the same tree. */
public final class Printer {
  private final Grammar grammar;
  private final String space;
  private final StringBuilder text = new StringBuilder();

  private Printer(Grammar grammar) {
    this.grammar = grammar;
    space = grammar == Grammar.XPPAUT ? "" : " ";
  }

  public static String print(Expression formula, Grammar grammar) {
    Printer printer = new Printer(grammar);
    printer.write(formula, 0, true);
    return printer.text.toString();
  }

  public static String print(Definition equation, Grammar grammar) {
    return equation.head()
        + (grammar == Grammar.XPPAUT ? "=" : " = ")
        + print(equation.body(), grammar);
  }

  /**
   * @param first whether it starts a formula or a bracket: only there is a sign left bare
   */
  private void write(Expression formula, int leastRank, boolean first) {
    if (formula instanceof Expression.Literal literal) {
      text.append(Numbers.forFile(literal.value()));
    } else if (formula instanceof Expression.Name name) {
      text.append(name.name());
    } else if (formula instanceof Expression.Call call) {
      if (grammar.rank(call.name()) == 0) {
        writeFunction(call);
      } else {
        writeOperator(call, leastRank, first);
      }
    }
  }

  private void writeOperator(Expression.Call call, int leastRank, boolean first) {
    boolean sign = call.arguments().size() == 1;
    int rank = sign ? Grammar.SIGN : grammar.rank(call.name());
    boolean bracketed = rank < leastRank || sign && !first;
    text.append(bracketed ? "(" : "");
    if (!sign) {
      // A power of a power has brackets on either side, as readers differ on its meaning.
      boolean chains = rank != Grammar.POWER && !grammar.isComparison(rank);
      write(call.arguments().get(0), chains ? rank : rank + 1, first || bracketed);
    }
    text.append(rank <= Grammar.SUM ? space + call.name() + space : call.name());
    write(call.arguments().get(sign ? 0 : 1), rank + 1, false);
    text.append(bracketed ? ")" : "");
  }

  private void writeFunction(Expression.Call call) {
    boolean worded = grammar == Grammar.XPPAUT && call.name().equals("if");
    text.append(call.name()).append('(');
    for (int i = 0; i < call.arguments().size(); i++) {
      text.append(i == 0 ? "" : !worded ? "," + space : i == 1 ? ")then(" : ")else(");
      write(call.arguments().get(i), 0, true);
    }
    text.append(')');
  }
}
