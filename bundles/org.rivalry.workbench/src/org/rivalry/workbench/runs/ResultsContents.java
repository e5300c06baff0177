package org.rivalry.workbench.runs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.results.ResultsFolder;
import org.rivalry.charts.results.ResultsFolder.SavedFigure;
import org.rivalry.charts.results.SavedTable;
import org.rivalry.common.Table;
import org.rivalry.workbench.ui.Icons;
import org.rivalry.workbench.ui.Labels;

/**
 * The contents of a results folder: its report's sections, each over its own figures and tables. A
 * folder of an early release has no report to read, and gets a plain list.
 */
final class ResultsContents {
  private final Tree tree;
  private final ResultPane pane;
  private final Map<String, SavedFigure> figures = new LinkedHashMap<>();
  private final Map<String, SavedTable> tables = new LinkedHashMap<>();

  ResultsContents(Tree tree, ResultPane pane, ResultsFolder results) {
    this.tree = tree;
    this.pane = pane;
    results.figures().forEach(each -> figures.put(each.png().getFileName().toString(), each));
    results.tables().forEach(each -> tables.put(each.name(), each));
    tree.addListener(SWT.Selection, event -> ((Runnable) event.item.getData()).run());
    // The list is narrow, and cuts long titles short.
    tree.addListener(
        SWT.MouseMove,
        event ->
            tree.setToolTipText(
                Labels.literal(
                    Optional.ofNullable(tree.getItem(new Point(event.x, event.y)))
                        .map(TreeItem::getText)
                        .orElse(""))));
  }

  /** Opens at the first section that has a figure. */
  void list(Optional<Report> report) {
    List<Report> sections = report.map(ResultsContents::sections).orElse(List.of());
    sections.forEach(this::add);
    List.copyOf(figures.values()).forEach(each -> add(new TreeItem(tree, SWT.NONE), each));
    if (sections.isEmpty()) {
      tables.values().forEach(each -> add(new TreeItem(tree, SWT.NONE), each));
    } else if (!tables.isEmpty()) {
      TreeItem more = new TreeItem(tree, SWT.NONE);
      more.setText("More tables");
      tables.values().forEach(each -> add(new TreeItem(more, SWT.NONE), each));
      more.setData(more.getItem(0).getData());
    }
    if (tree.getItemCount() > 0) {
      TreeItem first =
          tree.getItem(
              IntStream.range(0, sections.size())
                  .filter(i -> !sections.get(i).figures().isEmpty())
                  .findFirst()
                  .orElse(0));
      first.setExpanded(true);
      tree.setSelection(first);
      ((Runnable) first.getData()).run();
    }
  }

  /** Each open section, with the collapsed ones that follow it. */
  private static List<Report> sections(Report report) {
    List<Report> sections = new ArrayList<>();
    List<Report.Block> blocks = report.blocks();
    int start = 0;
    for (int end = 1; end <= blocks.size(); end++) {
      if (end == blocks.size()
          || blocks.get(end) instanceof Report.Heading next && !next.collapsed()) {
        sections.add(
            new Report(
                blocks.get(start) instanceof Report.Heading heading ? heading.text() : "Summary",
                blocks.subList(start, end)));
        start = end;
      }
    }
    return sections;
  }

  private void add(Report section) {
    TreeItem item = new TreeItem(tree, SWT.NONE);
    item.setText(Markup.plain(section.title()));
    item.setData((Runnable) () -> pane.show(section));
    for (Figure figure : section.figures()) {
      Optional.ofNullable(figures.remove(figure.name() + ".png"))
          .ifPresent(saved -> add(new TreeItem(item, SWT.NONE), saved));
    }
    for (Table table : section.tables()) {
      Optional.ofNullable(tables.remove(table.name()))
          .ifPresent(saved -> add(new TreeItem(item, SWT.NONE), saved));
    }
  }

  private void add(TreeItem item, SavedFigure figure) {
    fill(item, figure.title(), "results.svg", () -> pane.show(figure));
  }

  private void add(TreeItem item, SavedTable table) {
    fill(item, table.title(), "table.svg", () -> pane.show(table));
  }

  private void fill(TreeItem item, String title, String icon, Runnable show) {
    item.setText(Markup.plain(title));
    item.setImage(Icons.on(tree, icon));
    item.setData(show);
  }
}
