package org.rivalry.views.help;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.views.help.ManualBlock.Words;

/**
 * Reads as much of Markdown as the manual uses: headings, paragraphs, lists, quotations, listings,
 * tables and images, with code, bold, italics and links in their text.
 */
final class MarkdownReader {
  private static final Pattern HEADING = Pattern.compile("(#{1,6}) +(.*)");
  private static final Pattern ITEM = Pattern.compile("( *)([-*]|\\d{1,2}\\.) +(.*)");
  private static final Pattern IMAGE = Pattern.compile(" *!\\[(.*)]\\((\\S+)\\)");
  private static final Pattern INLINE =
      Pattern.compile(
          "\\\\(?<escaped>\\p{Punct})"
              + "|(?<ticks>`+)(?<code>.+?)\\k<ticks>"
              + "|\\[(?<label>(?:`[^`]*`|[^\\[\\]`])+)]\\((?<link>[^\\s)]+)\\)"
              + "|<(?<address>https://[^\\s>]+)>"
              + "|\\*\\*(?<bold>\\S.*?)\\*\\*"
              + "|\\*(?<italic>[^\\s*](?:[^*]*[^\\s*])?)\\*");

  private final Deque<String> lines;
  private final Map<String, Integer> anchors = new HashMap<>();

  private MarkdownReader(String markdown) {
    lines = new ArrayDeque<>(markdown.lines().toList());
  }

  static List<ManualBlock> read(String markdown) {
    MarkdownReader reader = new MarkdownReader(markdown);
    List<ManualBlock> blocks = new ArrayList<>();
    reader.take(String::isBlank);
    while (!reader.lines.isEmpty()) {
      blocks.add(reader.blockFrom(reader.lines.remove()));
      reader.take(String::isBlank);
    }
    return List.copyOf(blocks);
  }

  private ManualBlock blockFrom(String first) {
    Matcher heading = HEADING.matcher(first);
    Matcher image = IMAGE.matcher(first);
    Matcher item = ITEM.matcher(first);
    if (heading.matches()) {
      List<Words> words = wordsOf(heading.group(2), Words.PLAIN);
      return new ManualBlock.Title(heading.group(1).length(), words, anchorOf(Words.textOf(words)));
    }
    if (image.matches()) {
      return new ManualBlock.Illustration(image.group(2), wordsOf(image.group(1), Words.PLAIN));
    }
    if (isFence(first)) {
      List<String> code = take(line -> !isFence(line));
      lines.poll();
      return new ManualBlock.Listing(
          String.join("\n", code).indent(-first.indexOf('`')).stripTrailing());
    }
    if (first.startsWith("|")) {
      // The second line is the rule under the headings.
      return new ManualBlock.Rows(
          Stream.concat(Stream.of(first), take(line -> line.startsWith("|")).stream().skip(1))
              .map(MarkdownReader::cellsOf)
              .toList());
    }
    if (item.matches()) {
      return prose(
          item.group(3),
          item.group(1).isEmpty() ? 1 : 2,
          item.group(2).endsWith(".") ? item.group(2) : "•");
    }
    if (first.startsWith("    ")) {
      return new ManualBlock.Listing(
          (first + "\n" + String.join("\n", take(line -> line.startsWith("    "))))
              .indent(-4)
              .stripTrailing());
    }
    return prose(first, first.startsWith(">") || first.startsWith(" ") ? 1 : 0, "");
  }

  /** In a plain paragraph, a line that begins with a number goes on with the sentence. */
  private ManualBlock prose(String first, int depth, String marker) {
    List<String> rest =
        take(
            line ->
                !line.isBlank()
                    && !isFence(line)
                    && !line.startsWith("|")
                    && !HEADING.matcher(line).matches()
                    && !(depth > 0 ? ITEM.matcher(line).matches() : line.matches("(-|1\\.) .*")));
    String text =
        Stream.concat(Stream.of(first), rest.stream())
            .map(line -> line.replaceFirst("^>", "").strip())
            .collect(Collectors.joining(" "));
    return new ManualBlock.Prose(wordsOf(text, Words.PLAIN), depth, marker);
  }

  private List<String> take(Predicate<String> belongs) {
    List<String> taken = new ArrayList<>();
    while (!lines.isEmpty() && belongs.test(lines.element())) {
      taken.add(lines.remove());
    }
    return taken;
  }

  private String anchorOf(String heading) {
    String anchor =
        heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-');
    int count = anchors.merge(anchor, 1, Integer::sum);
    return count == 1 ? anchor : anchor + "-" + (count - 1);
  }

  private static boolean isFence(String line) {
    return line.strip().startsWith("```");
  }

  private static List<List<Words>> cellsOf(String row) {
    return Stream.of(row.strip().split("(?<!\\\\)\\|"))
        .skip(1)
        .map(cell -> wordsOf(cell.strip().replace("\\|", "|"), Words.PLAIN))
        .toList();
  }

  private static List<Words> wordsOf(String text, Words look) {
    List<Words> words = new ArrayList<>();
    Matcher mark = INLINE.matcher(text);
    int done = 0;
    while (mark.find()) {
      words.add(look.saying(text.substring(done, mark.start())));
      words.addAll(marked(mark, look));
      done = mark.end();
    }
    words.add(look.saying(text.substring(done)));
    return words.stream().filter(each -> !each.text().isEmpty()).toList();
  }

  private static List<Words> marked(Matcher mark, Words look) {
    return switch (mark.group().charAt(0)) {
      case '\\' -> List.of(look.saying(mark.group("escaped")));
      case '`' ->
          List.of(new Words(mark.group("code"), look.bold(), look.italic(), true, look.link()));
      case '[' ->
          wordsOf(
              mark.group("label"),
              new Words("", look.bold(), look.italic(), false, mark.group("link")));
      case '<' ->
          List.of(new Words(mark.group("address"), false, false, false, mark.group("address")));
      default ->
          mark.group().startsWith("**")
              ? wordsOf(mark.group("bold"), new Words("", true, look.italic(), false, look.link()))
              : wordsOf(mark.group("italic"), new Words("", look.bold(), true, false, look.link()));
    };
  }
}
