package org.rivalry.workbench.report;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;
import org.rivalry.views.canvas.FigureCanvas;
import org.rivalry.views.table.ResultTable;
import org.rivalry.views.table.TableGrid;
import org.rivalry.views.work.KeyLabels;
import org.rivalry.workbench.report.ReportText.Look;
import org.rivalry.workbench.ui.Fonts;
import org.rivalry.workbench.ui.Labels;
import org.rivalry.workbench.ui.Palette;
import org.rivalry.workbench.ui.Scrolling;

/**
 * Shows a report in one scrolling column. Its first paragraph is set as the answer, and its
 * warnings stand out as doubts.
 */
public final class ReportView {
  private static final int GAP = 10;

  private final ScrolledComposite scroll;
  private final Composite column;

  private final Set<String> opened = new HashSet<>();
  private Report shown = Report.titled("").build();
  private int laidOutAt;
  private boolean leadsWithAnswer = true;

  public ReportView(Composite parent) {
    scroll = Scrolling.vertical(parent);
    column = new Composite(scroll, SWT.NONE);
    column.setLayout(new ColumnLayout());
    column.setBackground(Palette.of(column).ground());
    column.setBackgroundMode(SWT.INHERIT_DEFAULT);
    scroll.setContent(column);
    scroll.addListener(SWT.Resize, event -> reflow());
    Listener scrolling = this::wheel;
    column.getDisplay().addFilter(SWT.MouseVerticalWheel, scrolling);
    column.addDisposeListener(
        event -> event.display.removeFilter(SWT.MouseVerticalWheel, scrolling));
  }

  /** For a part of a report, whose first paragraph is like any other. */
  public ReportView withoutAnswer() {
    leadsWithAnswer = false;
    return this;
  }

  public Control control() {
    return scroll;
  }

  /** Stays at the place that was being read, since a changed setting changes only some numbers. */
  public void show(Report report) {
    Point place = scroll.getOrigin();
    Stream.of(column.getChildren()).forEach(Control::dispose);
    shown = report;
    List<Report.Section> sections = report.sections();
    for (int i = 0; i < sections.size(); i++) {
      Report.Heading heading = sections.get(i).heading();
      // The page's tab or title has said what the first section is.
      if (i > 0 && heading.collapsed()) {
        addCollapsed(heading.text(), heading.text(), sections.get(i).blocks(), false);
        continue;
      }
      if (i > 0) {
        text(Look.HEADING, heading.text(), 2 * GAP);
      }
      addAll(sections.get(i).blocks());
    }
    laidOutAt = 0;
    reflow();
    scroll.setOrigin(place);
  }

  /** Shows some quiet words in place of a report. */
  public void showMessage(String text) {
    show(Report.titled("").build());
    text(Look.PLAIN, Markup.literal(text), 2 * GAP).setForeground(Palette.of(column).muted());
    laidOutAt = 0;
    reflow();
  }

  public void scrollToTop() {
    scroll.setOrigin(0, 0);
  }

  /**
   * The wheel scrolls the page past a table that shows all its rows, and zooms a figure only with
   * Ctrl.
   */
  private void wheel(Event event) {
    if (event.widget instanceof FigureCanvas canvas
        && canvas.getParent() == column
        && (event.stateMask & SWT.MOD1) == 0) {
      event.type = SWT.None;
    } else if (event.widget instanceof TableGrid grid
        && grid.getParent() instanceof ResultTable table
        && table.getParent() == column
        && !table.scrollsItself()) {
      event.doit = false;
      scroll.setOrigin(
          0, scroll.getOrigin().y - event.count * scroll.getVerticalBar().getIncrement());
    }
  }

  /** A line that opens at a click. What it hides is made only then, as figures take time. */
  private void addCollapsed(String key, String title, List<Report.Block> blocks, boolean warns) {
    boolean open = opened.contains(key);
    Link line = new Link(column, SWT.NONE);
    line.setLayoutData(GAP / 2);
    line.setData("name", key);
    line.setText(
        "<a>"
            + (open ? "▾ " : "▸ ")
            + Labels.literal(Markup.plain(title)).replace("<", "‹")
            + "</a>");
    if (warns) {
      line.setLinkForeground(Palette.of(line).warning());
    }
    line.addListener(SWT.Selection, event -> event.display.asyncExec(() -> toggle(key)));
    if (open) {
      addAll(blocks);
    }
  }

  private void toggle(String key) {
    if (!column.isDisposed()) {
      if (!opened.remove(key)) {
        opened.add(key);
      }
      show(shown);
    }
  }

  private void addAll(List<Report.Block> blocks) {
    for (int next = 0; next < blocks.size(); ) {
      next += add(blocks.subList(next, blocks.size()));
    }
  }

  /** Adds the first block and any that go into one text with it, and returns how many they are. */
  private int add(List<Report.Block> blocks) {
    Report.Block block = blocks.get(0);
    if (block instanceof Report.Paragraph first) {
      Look look =
          first.warning()
              ? Look.DOUBT
              : leadsWithAnswer && column.getChildren().length == 0 ? Look.ANSWER : Look.PLAIN;
      List<String> paragraphs =
          blocks.stream()
              .limit(look == Look.ANSWER ? 1 : blocks.size())
              .takeWhile(
                  each ->
                      each instanceof Report.Paragraph more && more.warning() == first.warning())
              .map(each -> KeyLabels.spell(((Report.Paragraph) each).message()))
              .toList();
      ReportText.create(column, look, paragraphs).setLayoutData(GAP);
      return paragraphs.size();
    }
    if (block instanceof Report.Answer answer) {
      text(Look.ANSWER, KeyLabels.spell(answer.text()), GAP);
    } else if (block instanceof Report.Note note) {
      text(Look.CAPTION, KeyLabels.spell(note.text()), GAP / 2);
    } else if (block instanceof Report.Doubts doubts) {
      addCollapsed(
          "Warnings",
          doubts.summary(),
          doubts.texts().stream()
              .<Report.Block>map(text -> new Report.Paragraph(text, true))
              .toList(),
          true);
    } else if (block instanceof Report.Illustration illustration) {
      add(illustration.figure());
    } else if (block instanceof Report.Listing listing && listing.shown()) {
      text(Look.TITLE, listing.table().title(), 2 * GAP);
      ResultTable.inReport(column, listing.table()).setLayoutData(0);
    }
    return 1;
  }

  private void add(Figure figure) {
    text(Look.TITLE, figure.title(), 2 * GAP);
    Composite row = new Composite(column, SWT.NONE);
    row.setLayoutData(0);
    GridLayoutFactory.fillDefaults().applyTo(row);
    Link tools = new Link(row, SWT.NONE);
    GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).grab(true, false).applyTo(tools);
    tools.setFont(Fonts.derived(tools, SWT.NORMAL, -1));
    tools.setText("<a>Edit</a>, <a>copy</a> or <a>export</a>");
    FigureCanvas canvas = new FigureCanvas(column);
    canvas.setLayoutData(0);
    tools.addListener(
        SWT.Selection,
        event -> {
          switch (event.text) {
            case "Edit" -> canvas.edit();
            case "copy" -> canvas.copy();
            default -> canvas.export();
          }
        });
    StyledText caption = (StyledText) text(Look.CAPTION, figure.caption(), GAP / 2);
    canvas.onCaption(
        edited -> {
          // An edit may have changed the figure's height too. Before the first layout it has none.
          int height = canvas.getSize().y;
          if (ReportText.replace(caption, edited)
              || height > 0 && height != canvas.computeSize(1, SWT.DEFAULT).y) {
            laidOutAt = 0;
            reflow();
          }
        });
    canvas.show(figure);
  }

  private Control text(Look look, String words, int gap) {
    Control text = ReportText.create(column, look, List.of(words));
    text.setLayoutData(gap);
    return text;
  }

  private void reflow() {
    // Room is always left for the scroll bar, so that its coming does not wrap the text anew.
    int width = scroll.getSize().x - scroll.getVerticalBar().getSize().x;
    if (width > 2 * GAP && width != laidOutAt) {
      laidOutAt = width;
      scroll.setMinHeight(column.computeSize(width, SWT.DEFAULT, true).y);
    }
  }
}
