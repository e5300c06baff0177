package org.rivalry.views.help;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.rivalry.views.help.ManualBlock.TextRun;

/**
 * Sets one page into a text widget at one width. A table's cells are wrapped here, and set by tabs.
 */
final class Typesetter {
  private static final int INDENT = 24;
  private static final int CELL_GAP = 14;
  private static final int PADDING = 6;

  private final StyledText widget;
  private final int width;
  private final ManualStyle manualStyle;
  private final Predicate<String> isValidLink;
  private final StringBuilder text = new StringBuilder();
  private final List<StyleRange> styles = new ArrayList<>();
  private final List<Runnable> lineSettings = new ArrayList<>();
  private final Map<String, Integer> headingLines = new LinkedHashMap<>();
  private int lines;

  Typesetter(StyledText widget, int width, ManualStyle manualStyle, Predicate<String> isValidLink) {
    this.widget = widget;
    this.width = width;
    this.manualStyle = manualStyle;
    this.isValidLink = isValidLink;
  }

  /** Returns the line of each heading by its anchor. A style's data are its link or its image. */
  Map<String, Integer> set(List<ManualBlock> blocks, Function<String, Optional<Image>> images) {
    addGap();
    for (ManualBlock block : blocks) {
      if (block instanceof ManualBlock.Heading heading) {
        addHeading(heading);
      } else if (block instanceof ManualBlock.Paragraph paragraph) {
        addParagraph(paragraph);
      } else if (block instanceof ManualBlock.CodeBlock code) {
        addCodeBlock(code);
      } else if (block instanceof ManualBlock.Table table) {
        addTable(table.rows());
      } else if (block instanceof ManualBlock.Image picture) {
        images
            .apply(picture.file())
            .ifPresentOrElse(
                this::addImage,
                () -> addParagraph(new ManualBlock.Paragraph(picture.runs(), 1, "")));
      }
    }
    widget.setText(text.toString());
    widget.setStyleRanges(styles.toArray(StyleRange[]::new));
    lineSettings.forEach(Runnable::run);
    return headingLines;
  }

  private void addHeading(ManualBlock.Heading heading) {
    String title = TextRun.textOf(heading.runs());
    StyleRange style = new StyleRange(text.length(), title.length(), null, null);
    style.font = manualStyle.heading(heading.level());
    styles.add(style);
    text.append(title);
    headingLines.put(heading.anchor(), lines);
    endLine(line -> {});
    addGap();
  }

  private void addParagraph(ManualBlock.Paragraph paragraph) {
    int indent = paragraph.depth() * INDENT;
    text.append(paragraph.marker().isEmpty() ? "" : paragraph.marker() + "\t");
    append(paragraph.runs());
    endLine(
        line -> {
          widget.setLineIndent(line, 1, paragraph.marker().isEmpty() ? indent : indent - INDENT);
          widget.setLineWrapIndent(line, 1, indent);
          widget.setLineTabStops(line, 1, new int[] {Math.max(1, indent)});
        });
    addGap();
  }

  private void addCodeBlock(ManualBlock.CodeBlock code) {
    for (String each : code.text().split("\n")) {
      append(List.of(code.runs().get(0).withText(each)));
      endLine(
          line -> {
            widget.setLineIndent(line, 1, PADDING);
            widget.setLineWrapIndent(line, 1, INDENT);
            widget.setLineBackground(line, 1, manualStyle.shade());
          });
    }
    addGap();
  }

  private void addImage(Image image) {
    Rectangle size = image.getBounds();
    int shown = Math.min(width, size.width);
    StyleRange style = new StyleRange(text.length(), 1, null, null);
    style.metrics = new GlyphMetrics(size.height * shown / size.width, 0, shown);
    style.data = image;
    styles.add(style);
    text.append('\ufffc');
    endLine(line -> {});
    addGap();
  }

  private void addTable(List<List<List<TextRun>>> table) {
    List<List<List<TextRun>>> rows = new ArrayList<>(table);
    rows.set(
        0,
        table.get(0).stream()
            .map(
                cell ->
                    cell.stream()
                        .map(
                            each -> new TextRun(each.text(), true, false, each.code(), each.link()))
                        .toList())
            .toList());
    int[] widths = columnWidths(rows);
    int[] stops =
        IntStream.range(1, widths.length + 1)
            .map(i -> PADDING + IntStream.of(widths).limit(i).sum() + i * CELL_GAP)
            .toArray();
    for (int r = 0; r < rows.size(); r++) {
      List<List<TextRun>> row = rows.get(r);
      List<List<List<TextRun>>> cells =
          IntStream.range(0, widths.length)
              .mapToObj(i -> manualStyle.wrapped(row.get(i), widths[i]))
              .toList();
      boolean shaded = r % 2 == 0;
      for (int i = 0; i < cells.stream().mapToInt(List::size).max().orElse(0); i++) {
        for (int column = 0; column < cells.size(); column++) {
          text.append(column == 0 ? "" : "\t");
          append(i < cells.get(column).size() ? cells.get(column).get(i) : List.of());
        }
        endLine(
            line -> {
              widget.setLineIndent(line, 1, PADDING);
              widget.setLineTabStops(line, 1, stops);
              widget.setLineBackground(line, 1, shaded ? manualStyle.shade() : null);
            });
      }
    }
    addGap();
  }

  /** Short columns get all that they need, and the others share the rest by their need. */
  private int[] columnWidths(List<List<List<TextRun>>> rows) {
    int count = rows.stream().mapToInt(List::size).min().orElseThrow();
    int room = width - 2 * PADDING - count * CELL_GAP;
    int[] needs =
        IntStream.range(0, count)
            .map(
                i ->
                    rows.stream()
                        .mapToInt(row -> manualStyle.widthOf(row.get(i)) + 1)
                        .max()
                        .orElse(1))
            .toArray();
    int[] least = IntStream.of(needs).map(need -> Math.min(need, room * 2 / 3 / count)).toArray();
    double[] extra =
        IntStream.range(0, count).mapToDouble(i -> Math.min(needs[i], room) - least[i]).toArray();
    double share =
        Math.min(1, (room - IntStream.of(least).sum()) / Math.max(1, DoubleStream.of(extra).sum()));
    return IntStream.range(0, count)
        .map(i -> Math.max(1, least[i] + (int) (share * extra[i])))
        .toArray();
  }

  private void append(List<TextRun> all) {
    for (TextRun run : all) {
      StyleRange style = new StyleRange(text.length(), run.text().length(), null, null);
      style.font = manualStyle.fontOf(run);
      if (!run.link().isEmpty() && isValidLink.test(run.link())) {
        style.underline = true;
        style.underlineStyle = SWT.UNDERLINE_LINK;
        style.data = run.link();
      }
      if (style.length > 0) {
        styles.add(style);
      }
      text.append(run.text());
    }
  }

  private void addGap() {
    endLine(line -> {});
  }

  private void endLine(IntConsumer setting) {
    int line = lines++;
    text.append('\n');
    lineSettings.add(() -> setting.accept(line));
  }
}
