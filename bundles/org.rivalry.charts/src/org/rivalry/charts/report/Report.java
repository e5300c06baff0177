package org.rivalry.charts.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.rivalry.charts.figure.Figure;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;

/**
 * Sections of paragraphs, figures and tables. Headings, paragraphs and the titles and column labels
 * of tables may hold {@link org.rivalry.charts.figure.Markup}; a table's cells are shown as they
 * are.
 */
public record Report(String title, List<Block> blocks) {
  /** The name of the page in a report's folder. */
  public static final String PAGE = "report.html";

  /** The name of the folder that holds the figures. */
  public static final String FIGURES = "figures";

  /** A part of a report. */
  public sealed interface Block {}

  /** The start of a section. */
  public record Heading(String text) implements Block {}

  /** Text; a warning stands out. */
  public record Paragraph(String text, boolean warning) implements Block {}

  /** A figure with its title and caption. */
  public record Illustration(Figure figure) implements Block {}

  /** A table, which is written as CSV and, if shown, on the page too. */
  public record Listing(Table table, boolean shown) implements Block {}

  public Report {
    blocks = List.copyOf(blocks);
  }

  public static Builder titled(String title) {
    return new Builder(title);
  }

  public List<Figure> figures() {
    return blocks.stream()
        .filter(Illustration.class::isInstance)
        .map(block -> ((Illustration) block).figure())
        .toList();
  }

  /** The same with each figure changed. */
  public Report withFigures(UnaryOperator<Figure> change) {
    return new Report(
        title,
        blocks.stream()
            .map(
                block ->
                    block instanceof Illustration shown
                        ? new Illustration(change.apply(shown.figure()))
                        : block)
            .toList());
  }

  public List<Table> tables() {
    return blocks.stream()
        .filter(Listing.class::isInstance)
        .map(block -> ((Listing) block).table())
        .toList();
  }

  /**
   * Writes NAME.csv for each table, figures/NAME.png, .svg and .json for each figure, and last the
   * page, which needs no other file. Makes the folder if need be.
   */
  public void writeTo(Path folder, Progress progress) throws IOException {
    ReportFolder.write(this, folder, progress);
  }

  /** Collects a report's parts in reading order. */
  public static final class Builder {
    private final String title;
    private final List<Block> blocks = new ArrayList<>();

    private Builder(String title) {
      this.title = title;
    }

    public Builder section(String heading) {
      return add(new Heading(heading));
    }

    public Builder paragraph(String text) {
      return add(new Paragraph(text, false));
    }

    public Builder warning(String text) {
      return add(new Paragraph(text, true));
    }

    public Builder figure(Figure figure) {
      return add(new Illustration(figure));
    }

    /** A table on the page. In a column whose key is {@code verdict} the cells stand out. */
    public Builder table(Table table) {
      return add(new Listing(table, true));
    }

    /** A table that the page only links to. */
    public Builder attachment(Table table) {
      return add(new Listing(table, false));
    }

    /** All the parts of another report, without its title. */
    public Builder include(Report other) {
      blocks.addAll(other.blocks());
      return this;
    }

    public Report build() {
      return new Report(title, blocks);
    }

    private Builder add(Block block) {
      blocks.add(block);
      return this;
    }
  }
}
