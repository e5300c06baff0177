package org.rivalry.views.help;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.rivalry.charts.figure.Markup;
import org.rivalry.views.help.ManualBlock.TextRun;

/**
 * What the words of tables and forms mean, from the manual's glossary. Each row there has terms
 * between semicolons, in which … stands for any words, and their meaning.
 */
public final class Glossary {
  private static final int LINE = 72;

  /** A word before a value or degrees of freedom, as in "F(2, 8) = 3.1, p &lt; .001". */
  private static final Pattern SYMBOL = Pattern.compile("[\\p{L}²]+(?=\\(\\d| [=<] )");

  private record Entry(String term, Pattern pattern, String meaning) {}

  /** Read when the first explanation is asked for. */
  private static final class Shipped {
    static final Glossary GLOSSARY = new Glossary(new Manual(List.of(), Manual::shippedFile));
  }

  private final List<Entry> entries = new ArrayList<>();

  Glossary(Manual manual) {
    for (ManualBlock block : manual.page(HelpTopics.GLOSSARY.file())) {
      if (block instanceof ManualBlock.Table table) {
        table.rows().stream()
            .skip(1)
            .forEach(row -> add(TextRun.textOf(row.get(0)), TextRun.textOf(row.get(1))));
      }
    }
    // The term that spells out the most wins.
    entries.sort(Comparator.comparingInt(entry -> -entry.term().replace("…", "").length()));
  }

  /** The meaning of a heading or a name, in short lines for a tool tip. */
  public static Optional<String> tipFor(String label) {
    return Shipped.GLOSSARY
        .meaningOf(label)
        .map(
            text -> text.replaceAll("(.{1," + LINE + "})( |$)", "$1\n").strip().replace("&", "&&"));
  }

  /** Lets the symbols of the tests in a text explain themselves under the pointer. */
  public static void explainSymbolsIn(StyledText text) {
    text.addListener(
        SWT.MouseMove,
        event -> {
          int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
          String tip =
              SYMBOL
                  .matcher(text.getText())
                  .results()
                  .filter(found -> found.start() <= offset && offset <= found.end())
                  .flatMap(found -> tipFor(found.group()).stream())
                  .findFirst()
                  .orElse("");
          if (!tip.equals(text.getToolTipText())) {
            text.setToolTipText(tip);
          }
        });
  }

  /** An SD or interval at the label's end is left out, and so is a unit unless a term has it. */
  Optional<String> meaningOf(String label) {
    String plain = Markup.plain(label).replaceFirst(" (± SD|\\[\\d+% \\w+])$", "");
    String bare = plain.replaceFirst(" \\([^()]*\\)$", "");
    return entries.stream()
        .filter(
            entry ->
                entry.pattern().matcher(plain).matches() || entry.pattern().matcher(bare).matches())
        .map(Entry::meaning)
        .findFirst();
  }

  private void add(String terms, String meaning) {
    for (String term : terms.split("; ")) {
      entries.add(
          new Entry(
              term,
              Pattern.compile(
                  Stream.of(term.split("…", -1))
                      .map(Pattern::quote)
                      .collect(Collectors.joining(".+"))),
              meaning));
    }
  }
}
