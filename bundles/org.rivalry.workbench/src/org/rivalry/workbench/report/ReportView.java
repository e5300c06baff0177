package org.rivalry.workbench.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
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

/** Shows a report in one scrolling column. Doubts and details are lines that open at a click. */
public final class ReportView {
  private static final int GAP = 10;
  private static final String COPY = "#copy";

  private final ScrolledComposite scroll;
  private final Composite column;

  private final Set<String> opened = new HashSet<>();

  private Point laidOutAt = new Point(0, 0);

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

  public Control control() {
    return scroll;
  }

  /** Stays at the place that was being read, since a changed setting changes only some numbers. */
  public void show(Report report) {
    Point place = scroll.getOrigin();
    Stream.of(column.getChildren()).forEach(Control::dispose);

    List<Report.Section> sections = report.sections();
    for (int i = 0; i < sections.size(); i++) {
      Report.Heading heading = sections.get(i).heading();
      // The page's tab or title has said what the first section is.
      if (i > 0 && heading.collapsed()) {
        // A stored report has no attachments, which may be all that a section held.
        if (!sections.get(i).blocks().isEmpty()) {
          addCollapsed(heading.text(), heading.text(), sections.get(i).blocks(), false);
        }
        continue;
      }
      if (i > 0) {
        text(Look.HEADING, heading.text(), 2 * GAP);
      }
      addAll(sections.get(i).blocks());
    }
    layOutAnew();
    scroll.setOrigin(place);
  }

  /** Shows some quiet words in place of a report. */
  public void showMessage(String text) {
    show(Report.titled("").build());
    text(Look.PLAIN, Markup.literal(text), 2 * GAP).setForeground(Palette.of(column).muted());
    layOutAnew();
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
    Link line = new Link(column, SWT.NONE);
    line.setLayoutData(GAP / 2);
    Labels.name(line, key);
    if (warns) {
      line.setLinkForeground(Palette.of(line).warning());
    }
    List<Control> content = new ArrayList<>();
    boolean onlyText = !warns && blocks.stream().allMatch(Report.Paragraph.class::isInstance);
    Runnable update =
        () -> {
          boolean open = opened.contains(key);
          String words = Labels.literal(Markup.plain(title)).replace("<", "‹");
          line.setText(
              (open ? "▾ " : "▸ ")
                  + "<a>"
                  + words
                  + "</a>"
                  + (open && onlyText ? "    <a href=\"" + COPY + "\">Copy</a>" : ""));
          content.forEach(Control::dispose);
          content.clear();
          if (open) {
            content.addAll(addBelow(line, blocks));
          }
        };
    line.addListener(
        SWT.Selection,
        event -> {
          if (event.text.equals(COPY)) {
            ReportText.copyAll((StyledText) content.get(0));
            return;
          }
          if (!opened.remove(key)) {
            opened.add(key);
          }
          update.run();
          layOutAnew();
          // A line near the bottom would otherwise open out of sight.
          if (!content.isEmpty()
              && line.getLocation().y - scroll.getOrigin().y > scroll.getSize().y / 2) {
            scroll.setOrigin(0, line.getLocation().y - GAP);
          }
        });
    update.run();
  }

  private List<Control> addBelow(Control line, List<Report.Block> blocks) {
    int before = column.getChildren().length;
    addAll(blocks);
    List<Control> added = Stream.of(column.getChildren()).skip(before).toList();
    Control above = line;
    for (Control each : added) {
      each.setData(ColumnLayout.OPENED, true);
      each.moveBelow(above);
      above = each;
    }
    return added;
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
      Look look = first.warning() ? Look.DOUBT : Look.PLAIN;
      List<String> paragraphs =
          blocks.stream()
              .takeWhile(
                  each ->
                      each instanceof Report.Paragraph more && more.warning() == first.warning())
              .map(each -> KeyLabels.spell(((Report.Paragraph) each).message()))
              .toList();
      ReportText.create(column, look, paragraphs).setLayoutData(GAP / 2);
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
      ResultTable.inReport(column, listing.table(), row -> title(row, listing.table().title()))
          .setLayoutData(GAP);
    }
    return 1;
  }

  private void add(Figure figure) {
    Composite row = new Composite(column, SWT.NONE);
    row.setLayoutData(GAP);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
    title(row, figure.title());
    Link tools = new Link(row, SWT.NONE);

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
    StyledText caption = (StyledText) text(Look.CAPTION, figure.caption(), 0);
    AtomicInteger height = new AtomicInteger(figure.height());
    canvas.onCaption(
        edited -> {
          // An edit may have changed the figure's height too.
          int wanted = canvas.computeSize(1, SWT.DEFAULT).y;
          if (height.getAndSet(wanted) != wanted | ReportText.replace(caption, edited)) {
            layOutAnew();
          }
        });
    canvas.show(figure);
  }

  /** It shares its line with the links that copy the figure or table. */
  private static void title(Composite row, String words) {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(ReportText.create(row, Look.TITLE, List.of(words)));
  }

  private Control text(Look look, String words, int gap) {
    Control text = ReportText.create(column, look, List.of(words));
    text.setLayoutData(gap);
    return text;
  }

  private void layOutAnew() {
    laidOutAt = new Point(0, 0);
    reflow();
  }

  private void reflow() {
    // Room is always left for the scroll bar, so that its coming does not wrap the text anew.
    int width = scroll.getSize().x - scroll.getVerticalBar().getSize().x;
    if (width > 2 * GAP && !laidOutAt.equals(scroll.getSize())) {
      laidOutAt = scroll.getSize();
      scroll.setMinHeight(column.computeSize(width, SWT.DEFAULT, true).y);
    }
  }
}
