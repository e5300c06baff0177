package org.rivalry.equations.xpp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rivalry.common.Numbers;
import org.rivalry.common.toml.Problem;
import org.rivalry.common.toml.Source;
import org.rivalry.equations.syntax.Definition;
import org.rivalry.equations.syntax.EquationFault;
import org.rivalry.equations.syntax.Expression;
import org.rivalry.equations.syntax.Parser;

/** What an .ode file declares. XPPAUT ignores case, so every name here is in lower case. */
final class OdeFile {
  static final int MAX_FAULTS = 20;
  private static final Pattern STATEMENT = Pattern.compile("([A-Za-z]++)\\s++(?![=('/])");
  private static final Pattern START =
      Pattern.compile("([A-Za-z]\\w*+)\\s*+\\(0\\)\\s*+=\\s*+(.*)");
  private static final Pattern OUTPUT = Pattern.compile("([^=\\s]++)\\s*+=");
  private static final Pattern ITEM = Pattern.compile("[^,\\s]++");
  private static final Pattern NAME =
      Pattern.compile("[A-Za-z]\\w{0," + (Parser.MAX_NAME_LENGTH - 5) + "}");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");
  private static final String WRITE_OUT =
      "Write it with par, init, functions and equations, if it can be.";

  /** What is refused wherever it stands in an equation. */
  private static final List<Refusal> REFUSALS =
      List.of(
          new Refusal(
              "\\bint\\s*[{\\[]", "A Volterra integral (int) cannot be imported.", WRITE_OUT),
          new Refusal(
              "#",
              "A # comment after an equation is an error in XPPAUT.",
              "Move it to a line of its own."),
          new Refusal(
              "\\[",
              "An array, such as x[1..5], cannot be imported.",
              "Write out each of its equations."),
          new Refusal(
              "^\\w+\\(t\\+1\\)",
              "A difference equation, x(t+1), cannot be imported.",
              "Only differential equations can."),
          new Refusal(
              "^0\\s*=",
              "An algebraic equation, 0=..., cannot be imported.",
              "Solve it for its variable."),
          new Refusal(
              "\\bsum\\s*\\(", "The function 'sum' cannot be imported.", "Write out its terms."));

  private record Refusal(Pattern pattern, String problem, String remedy) {
    Refusal(String pattern, String problem, String remedy) {
      this(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE), problem, remedy);
    }
  }

  /** A name with the number that it is given. */
  record Value(String name, double value, int offset) {}

  final List<String> comments = new ArrayList<>();
  final List<Value> parameters = new ArrayList<>();
  final Map<String, Value> start = new LinkedHashMap<>();
  final Set<String> wieners = new LinkedHashSet<>();
  final Map<String, String> options = new HashMap<>();
  final List<Definition> definitions = new ArrayList<>();
  final List<Definition> outputs = new ArrayList<>();

  /** The quantities that are computed anew in each step, in that order. */
  final List<String> fixed = new ArrayList<>();

  /** How each name was spelt where it was declared. */
  final Map<String, String> spellings = new LinkedHashMap<>();

  private final Source source;

  /** Reports to the source what it refuses, and what it reads as XPPAUT does but may surprise. */
  OdeFile(String text, Source source) {
    this.source = source;
    for (OdeLine line : OdeLine.of(text)) {
      if (line.text().matches("(?i)d[a-z]*+(\\s[^=]*+)?")
          || source.problems().size() >= MAX_FAULTS && hasErrors()) {
        break;
      }
      try {
        read(line);
      } catch (EquationFault fault) {
        fault.reportTo(source, Problem.Severity.ERROR);
      }
    }
  }

  boolean hasErrors() {
    return source.problems().stream().anyMatch(Problem::isError);
  }

  /** The value of a numeric option. */
  double option(String name, double otherwise) {
    Matcher number = NUMBER.matcher(options.getOrDefault(name, ""));
    return number.lookingAt() && Double.isFinite(Double.parseDouble(number.group()))
        ? Double.parseDouble(number.group())
        : otherwise;
  }

  private void read(OdeLine line) {
    String text = line.text();
    Matcher statement = STATEMENT.matcher(text);
    Matcher first = START.matcher(text);
    if (text.startsWith("#include")) {
      throw line.fault(
          0, "'#include' cannot be imported.", "Paste that file's lines in its place.");
    } else if (text.isEmpty() || text.matches("(?s)([#\"]|%(?!\\s*\\[)).*")) {
      readComment(line);
    } else if (text.startsWith("@")) {
      readOptions(line);
    } else if (statement.lookingAt()) {
      readStatement(line, statement.group(1).toLowerCase(Locale.ROOT), statement.end());
    } else if (first.matches()) {
      Value value = value(line, 0, first.group(1), first.group(2));
      start.put(value.name(), value);
    } else {
      readEquation(line, text.startsWith("!") ? 1 : 0);
    }
  }

  private void readComment(OdeLine line) {
    int last = line.offsets().size() - 1;
    if (line.offset(last) - line.offset(0) > last) {
      warn(
          line.fault(
              0,
              "This comment has a backslash, so XPPAUT takes the next line as part of it, and so does the import.",
              "Remove the backslash if that line should count."));
    }
    if (spellings.isEmpty()) {
      comments.add(line.text().replaceFirst("^[#\"%]+", "").replaceAll("\\p{Cc}", " ").strip());
    }
  }

  /** XPPAUT knows a statement by its first letters. */
  private void readStatement(OdeLine line, String word, int from) {
    switch (word.charAt(0)) {
      case 'p' -> values(line, from).forEach(each -> parameters.add(declared(each, line)));
      case 'n' ->
          values(line, from)
              .forEach(
                  each ->
                      definitions.add(
                          new Definition(
                              Definition.Kind.QUANTITY,
                              declared(each, line).name(),
                              List.of(),
                              Expression.number(each.value()),
                              each.offset())));
      case 'i' -> values(line, from).forEach(each -> start.put(each.name(), each));
      case 'w' -> values(line, from).forEach(each -> wieners.add(declared(each, line).name()));
      case 'a' -> readOutput(line, from);
      default ->
          throw line.fault(
              0,
              "The statement '" + word + "' cannot be imported.",
              word.matches("set|only|b[a-z]*")
                  ? "It does not change the equations: put a # before it."
                  : WRITE_OUT);
    }
  }

  private void readOptions(OdeLine line) {
    for (Matcher item = ITEM.matcher(line.text()).region(1, line.text().length()); item.find(); ) {
      String[] sides = item.group().toLowerCase(Locale.ROOT).split("=", 2);
      String name = sides[0].startsWith("meth") ? "meth" : sides[0];
      if (sides.length == 2 && name.equals("meth") && sides[1].startsWith("d")) {
        throw line.fault(
            item.start(),
            "With meth=discrete the equations are a map, which cannot be imported.",
            "Only differential equations can.");
      }
      if (sides.length == 2 && name.equals("fold")) {
        throw line.fault(
            item.start(),
            "The option 'fold' wraps a variable around, which cannot be imported.",
            "Remove it, and use mod() where the variable is read.");
      }
      options.put(name, sides.length == 2 ? sides[1] : "");
    }
  }

  private void readOutput(OdeLine line, int from) {
    Matcher head = OUTPUT.matcher(line.text()).region(from, line.text().length());
    if (!head.lookingAt()) {
      throw line.fault(from, "This output has no formula.", "Write aux name=formula.");
    }
    refuseUnsupported(line);
    Expression formula = line.parser(head.end()).formula();
    // An output's name is only a column's heading, as in P.E., and may repeat that of a quantity.
    if (NAME.matcher(head.group(1)).matches()) {
      outputs.add(
          new Definition(
              Definition.Kind.QUANTITY, head.group(1), List.of(), formula, line.offset(from)));
    }
  }

  private void readEquation(OdeLine line, int from) {
    refuseUnsupported(line);
    Definition definition = line.parser(from).definition();
    String text = line.text().toLowerCase(Locale.ROOT);
    boolean differential =
        definition.kind() == Definition.Kind.CHANGE
            && !text.substring(0, text.indexOf('=')).contains("'");
    declare(
        definition.name(), line, text.indexOf(definition.name(), from + (differential ? 1 : 0)));
    definitions.add(definition);
    if (from == 0 && definition.kind() == Definition.Kind.QUANTITY) {
      fixed.add(definition.name());
    }
  }

  private static void refuseUnsupported(OdeLine line) {
    for (Refusal refusal : REFUSALS) {
      Matcher found = refusal.pattern().matcher(line.text());
      if (found.find()) {
        throw line.fault(found.start(), refusal.problem(), refusal.remedy());
      }
    }
  }

  private List<Value> values(OdeLine line, int from) {
    String text = line.text();
    int comment = text.indexOf('#');
    if (comment >= 0 && text.indexOf('=', comment) >= 0) {
      throw line.fault(
          comment,
          "XPPAUT would read the values in this comment.",
          "Move the comment to a line of its own.");
    }
    int end = comment < 0 ? text.length() : comment;
    if (text.substring(from, end).contains("[")) {
      refuseUnsupported(new OdeLine(text.substring(0, end), line.offsets()));
    }
    List<Value> values = new ArrayList<>();
    for (Matcher item = ITEM.matcher(text).region(from, end); item.find(); ) {
      String[] sides = item.group().split("=", 2);
      if (sides[0].isEmpty() || sides.length == 2 && sides[1].isEmpty()) {
        throw line.fault(
            item.start(), "XPPAUT takes no space beside this =.", "Write it as in a=3.");
      }
      values.add(value(line, item.start(), sides[0], sides.length == 2 ? sides[1] : "0"));
    }
    return values;
  }

  private Value value(OdeLine line, int index, String name, String text) {
    Matcher number = NUMBER.matcher(text);
    double value = number.lookingAt() ? Double.parseDouble(number.group()) : 0;
    if (!NAME.matcher(name).matches() || Double.isInfinite(value)) {
      throw line.fault(
          index,
          "'" + name + "' is not a name with a number.",
          "Write it as in a=3, with letters, digits and _ in the name.");
    }
    if (!number.matches() && !text.matches(NUMBER.pattern() + ";")) {
      warn(
          line.fault(
              index,
              "XPPAUT reads "
                  + name
                  + "="
                  + text
                  + " as "
                  + Numbers.forFile(value)
                  + ", and so does the import.",
              "Check that this is what was meant."));
    }
    return new Value(name.toLowerCase(Locale.ROOT), value, line.offset(index));
  }

  private Value declared(Value value, OdeLine line) {
    declare(value.name(), line, Collections.binarySearch(line.offsets(), value.offset()));
    return value;
  }

  private void declare(String name, OdeLine line, int index) {
    String spelt = line.text().substring(index, index + name.length());
    if (spellings.containsKey(name) || name.equals("t") || name.equals("pi")) {
      throw line.fault(
          index,
          "The name '" + spelt + "' is taken; XPPAUT ignores case.",
          "Rename one of the two.");
    }
    spellings.put(name, spelt);
  }

  private void warn(EquationFault doubt) {
    if (source.problems().size() < MAX_FAULTS) {
      doubt.reportTo(source, Problem.Severity.WARNING);
    }
  }
}
