package org.rivalry.charts.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.rivalry.charts.figure.Figure;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.common.text.Message;
import org.rivalry.common.text.Wording;
import org.rivalry.common.work.Workers;

/**
 * A result for people, which the terminal, the window and report.html all show. It should lead with
 * its answer, one figure and one table, and keep the rest in sections of details. Its text and the
 * titles and column labels of tables may hold {@link org.rivalry.charts.figure.Markup}.
 */
public record Report(String title, List<Block> blocks) {
  /** The name of the page in a report's folder. */
  public static final String PAGE = "report.html";

  /** The name of the folder that holds the figures. */
  public static final String FIGURES = "figures";

  /** A part of a report. */
  public sealed interface Block {}

  /**
   * The start of a section.
   *
   * @param collapsed whether only the heading shows until the reader asks for more
   */
  public record Heading(String text, boolean collapsed) implements Block {
    public Heading(String text) {
      this(text, false);
    }
  }

  /** What was found, in a sentence. */
  public record Answer(CharSequence text) implements Block {}

  /** Warnings that do not overturn the answer. They show as one collapsed line with a count. */
  public record Doubts(List<CharSequence> texts) implements Block {
    public Doubts {
      texts = List.copyOf(texts);
    }

    /** The collapsed line. */
    public String summary() {
      return Wording.count(texts.size(), "warning");
    }
  }

  /** Small print under a table. */
  public record Note(CharSequence text) implements Block {}

  /** A heading, which is empty before the first, and the blocks up to the next. */
  public record Section(Heading heading, List<Block> blocks) {}

  /**
   * Text; a warning stands out.
   *
   * @param message may refer to settings, which the window then calls by their controls' labels
   */
  public record Paragraph(CharSequence message, boolean warning) implements Block {
    public Paragraph(String text, boolean warning) {
      this((CharSequence) text, warning);
    }

    public String text() {
      return message.toString();
    }
  }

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

  public List<Section> sections() {
    List<Section> sections = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= blocks.size(); end++) {
      if (end == blocks.size() || blocks.get(end) instanceof Heading) {
        sections.add(
            blocks.get(start) instanceof Heading heading
                ? new Section(heading, blocks.subList(start + 1, end))
                : new Section(new Heading(""), blocks.subList(start, end)));
        start = end;
      }
    }
    return sections;
  }

  /** Its warnings and its doubts, in reading order. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (Block block : blocks) {
      if (block instanceof Paragraph paragraph && paragraph.warning()) {
        warnings.add(paragraph.text());
      } else if (block instanceof Doubts doubts) {
        doubts.texts().forEach(text -> warnings.add(text.toString()));
      }
    }
    return warnings;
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
    writeTo(folder, Workers.allCores(), progress);
  }

  /** The same on so many threads. */
  public void writeTo(Path folder, int threads, Progress progress) throws IOException {
    ReportFolder.write(this, folder, new Workers(threads, progress));
  }

  /** Collects a report's parts in reading order. */
  public static final class Builder {
    private final String title;
    private static final int MOST_SUBJECTS = 6;

    private final List<Block> blocks = new ArrayList<>();
    private final Map<CharSequence, Set<String>> subjectsByDoubt = new LinkedHashMap<>();
    private int doubtsAt;

    private Builder(String title) {
      this.title = title;
    }

    public Builder section(String heading) {
      return add(new Heading(heading));
    }

    /** Starts a section that is one click away. It ends at the next section of either kind. */
    public Builder details(String heading) {
      return add(new Heading(heading, true));
    }

    public Builder answer(CharSequence sentence) {
      return add(new Answer(sentence));
    }

    /** Adds a warning to the collapsed line, which stands where the first was added. */
    public Builder doubt(CharSequence text) {
      return doubt("", text);
    }

    /** The same about one participant, file or parameter. Those with the same text are merged. */
    public Builder doubt(String subject, CharSequence text) {
      doubtsAt = subjectsByDoubt.isEmpty() ? blocks.size() : doubtsAt;
      Set<String> subjects = subjectsByDoubt.computeIfAbsent(text, any -> new LinkedHashSet<>());
      if (!subject.isEmpty()) {
        subjects.add(subject);
      }
      return this;
    }

    public Builder note(CharSequence text) {
      return add(new Note(text));
    }

    public Builder paragraph(String text) {
      return add(new Paragraph(text, false));
    }

    public Builder paragraph(CharSequence message) {
      return add(new Paragraph(message, false));
    }

    public Builder warning(CharSequence message) {
      return add(new Paragraph(message, true));
    }

    /** A warning that overturns the answer, and so is always in sight. */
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
      List<CharSequence> doubts = new ArrayList<>();
      subjectsByDoubt.forEach(
          (text, subjects) ->
              doubts.add(
                  subjects.isEmpty()
                      ? text
                      : Message.of(
                          Wording.abridged(List.copyOf(subjects), MOST_SUBJECTS, ", "),
                          ": ",
                          text)));
      List<Block> all = new ArrayList<>(blocks);
      if (!doubts.isEmpty()) {
        all.add(doubtsAt, new Doubts(doubts));
      }
      return new Report(title, all);
    }

    private Builder add(Block block) {
      blocks.add(block);
      return this;
    }
  }
}
