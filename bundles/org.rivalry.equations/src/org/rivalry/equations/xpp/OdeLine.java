package org.rivalry.equations.xpp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.rivalry.equations.syntax.EquationFault;
import org.rivalry.equations.syntax.Grammar;
import org.rivalry.equations.syntax.Parser;
import org.rivalry.equations.syntax.Token;

/**
 * A line of an .ode file with those that continue it.
 *
 * @param offsets where each char of the text lies in the file
 */
record OdeLine(String text, List<Integer> offsets) {
  /** As in XPPAUT, a backslash anywhere ends a line's text and joins the next to it. */
  static List<OdeLine> of(String file) {
    List<OdeLine> lines = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    List<Integer> offsets = new ArrayList<>();
    boolean joins = false;
    for (int i = 0; i <= file.length(); i++) {
      char c = i < file.length() ? file.charAt(i) : '\n';
      boolean ends = c == '\n' || c == '\r' && !file.startsWith("\n", i + 1);
      if (ends && (!joins || i == file.length()) && !text.isEmpty()) {
        lines.add(new OdeLine(text.toString().stripTrailing(), offsets));
        text.setLength(0);
        offsets = new ArrayList<>();
      }
      joins = !ends && (joins || c == '\\');
      if (!ends && !joins && !(text.isEmpty() && isBlank(c))) {
        text.append(c);
        offsets.add(i);
      }
    }
    return lines;
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || c == '\uFEFF';
  }

  int offset(int index) {
    return offsets.get(Math.min(index, offsets.size() - 1));
  }

  /** Reads its text from an index on, with every name in lower case. */
  Parser parser(int from) {
    List<Token> tokens =
        Token.split(text.substring(from), index -> offset(from + index)).stream()
            .map(
                each -> new Token(each.kind(), each.text().toLowerCase(Locale.ROOT), each.offset()))
            .toList();
    return new Parser(tokens, Grammar.XPPAUT, offset(from));
  }

  EquationFault fault(int index, String problem, String remedy) {
    return new EquationFault(offset(index), 1, problem, remedy);
  }
}
