package org.rivalry.views.help;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.rivalry.views.help.ManualBlock.TextRun;

/** Flattens commonmark-java's tree of a page into the blocks that a text widget can show. */
final class BlockCollector {
  private static final Parser PARSER =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();

  private final List<ManualBlock> blocks = new ArrayList<>();
  private final Map<String, Integer> anchors = new HashMap<>();

  private BlockCollector() {}

  static List<ManualBlock> read(String markdown) {
    BlockCollector collector = new BlockCollector();
    collector.add(PARSER.parse(markdown), 0);
    return List.copyOf(collector.blocks);
  }

  private void add(Node node, int depth) {
    if (node instanceof Heading heading) {
      List<TextRun> runs = runsIn(node, TextRun.PLAIN);
      blocks.add(new ManualBlock.Heading(heading.getLevel(), runs, anchorOf(TextRun.textOf(runs))));
    } else if (node.getFirstChild() instanceof Image image && image == node.getLastChild()) {
      blocks.add(new ManualBlock.Image(image.getDestination(), runsIn(image, TextRun.PLAIN)));
    } else if (node instanceof Paragraph) {
      blocks.add(new ManualBlock.Paragraph(runsIn(node, TextRun.PLAIN), depth, markerOf(node)));
    } else if (node instanceof FencedCodeBlock code) {
      blocks.add(new ManualBlock.CodeBlock(code.getLiteral().stripTrailing()));
    } else if (node instanceof IndentedCodeBlock code) {
      blocks.add(new ManualBlock.CodeBlock(code.getLiteral().stripTrailing()));
    } else if (node instanceof HtmlBlock html) {
      blocks.add(
          new ManualBlock.Paragraph(List.of(TextRun.PLAIN.withText(html.getLiteral())), depth, ""));
    } else if (node instanceof TableBlock) {
      blocks.add(
          new ManualBlock.Table(
              children(node)
                  .flatMap(BlockCollector::children)
                  .map(row -> children(row).map(cell -> runsIn(cell, TextRun.PLAIN)).toList())
                  .toList()));
    } else {
      int inner = node instanceof ListItem || node instanceof BlockQuote ? depth + 1 : depth;
      children(node).forEach(child -> add(child, inner));
    }
  }

  /** The bullet or number before the first paragraph of a list's item. */
  private static String markerOf(Node paragraph) {
    if (!(paragraph.getParent() instanceof ListItem item) || paragraph.getPrevious() != null) {
      return "";
    }
    return item.getParent() instanceof OrderedList list
        ? list.getMarkerStartNumber() + children(list).toList().indexOf(item) + "."
        : "•";
  }

  private String anchorOf(String heading) {
    String anchor =
        heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-');
    int count = anchors.merge(anchor, 1, Integer::sum);
    return count == 1 ? anchor : anchor + "-" + (count - 1);
  }

  private static List<TextRun> runsIn(Node parent, TextRun outer) {
    List<TextRun> runs = new ArrayList<>();
    for (Node node : children(parent).toList()) {
      TextRun style =
          new TextRun(
              "",
              outer.bold() || node instanceof StrongEmphasis,
              outer.italic() || node instanceof Emphasis,
              node instanceof Code,
              node instanceof Link link ? link.getDestination() : outer.link());
      runs.addAll(
          node.getFirstChild() == null
              ? List.of(style.withText(textOf(node)))
              : runsIn(node, style));
    }
    return runs;
  }

  /** A line break is a space, and HTML stays as it was written. */
  private static String textOf(Node leaf) {
    if (leaf instanceof Text text) {
      return text.getLiteral();
    }
    if (leaf instanceof Code code) {
      return code.getLiteral();
    }
    return leaf instanceof HtmlInline html ? html.getLiteral() : " ";
  }

  private static Stream<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
  }
}
