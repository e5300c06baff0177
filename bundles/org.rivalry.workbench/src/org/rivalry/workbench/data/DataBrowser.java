package org.rivalry.workbench.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.report.Report;
import org.rivalry.common.Table;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.task.LoadedData;
import org.rivalry.views.canvas.FigureCanvas;
import org.rivalry.views.table.ResultTable;
import org.rivalry.views.work.LatestWork;
import org.rivalry.workbench.report.ReportView;
import org.rivalry.workbench.ui.Labels;
import org.rivalry.workbench.ui.Palette;

/**
 * Shows one thing of an experiment's data at a time: the results, a table, a figure or a trial. A
 * row of lists above it leads from a data set down to any of them.
 */
public final class DataBrowser {
  private static final List<String> LEVELS = List.of("Show", "Show part", "Show detail");

  private final Composite whole;
  private final Composite row;
  private final List<Combo> lists = new ArrayList<>();
  private final StackLayout layers = new StackLayout();
  private final FigureCanvas canvas;
  private final ResultTable table;
  private final ReportView report;
  private final LatestWork<DataListing> reader;
  private final LatestWork<Object> maker;
  private DataListing listing = DataListing.NONE;

  /**
   * What is chosen in each list. Nodes are equal by their keys, so it outlasts a change of the
   * rules.
   */
  private List<DataTreeNode> path = List.of();

  private OptionalInt wanted = OptionalInt.empty();

  public DataBrowser(Composite parent) {
    whole = new Composite(parent, SWT.NONE);
    whole.setBackground(Palette.of(whole).ground());
    whole.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(whole);
    row = new Composite(whole, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    GridLayoutFactory.fillDefaults().numColumns(1 + LEVELS.size()).margins(14, 6).applyTo(row);
    new Label(row, SWT.NONE).setText("Show");
    for (String name : LEVELS) {
      Combo list = new Combo(row, SWT.READ_ONLY);
      int level = lists.size();
      Labels.name(list, name);
      GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(list);
      list.addListener(SWT.Selection, event -> choose(level, list.getSelectionIndex()));
      lists.add(list);
    }
    GridDataFactory.fillDefaults().applyTo(new Label(whole, SWT.SEPARATOR | SWT.HORIZONTAL));
    Composite stack = new Composite(whole, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(stack);
    stack.setLayout(layers);
    canvas = new FigureCanvas(stack);
    table = new ResultTable(stack).withTools();
    report = new ReportView(stack);
    reader = new LatestWork<>(whole, "Reading the data", this::show, this::showMessage);
    maker = new LatestWork<>(whole, "Showing the data", this::showContent, this::showContent);
  }

  public Control control() {
    return whole;
  }

  /** Reads an experiment's files in the background, and shows them. */
  public void follow(Experiment experiment, LoadedData data) {
    DataListing before = listing;
    if (before.topics().isEmpty()) {
      showMessage("Reading the files…");
    }
    reader.submit((progress, drafts) -> before.updated(experiment, data, false, progress));
  }

  /** Turns to the results of an entry of the experiment, once that has been read. */
  public void turnTo(int entry) {
    wanted = OptionalInt.of(entry);
  }

  /** Shows a sentence in place of the data. */
  public void showMessage(String text) {
    reader.cancel();
    maker.cancel();
    listing = DataListing.NONE;
    row.setVisible(false);
    showContent(text);
  }

  DataListing listing() {
    return listing;
  }

  List<IAction> figureActions() {
    return canvas.actions();
  }

  boolean isUpToDate() {
    return !maker.isBusy() && (layers.topControl != canvas || canvas.isUpToDate());
  }

  void show(DataListing found) {
    boolean turn = wanted.isPresent() && wanted.getAsInt() < found.outcomes().size();
    if (turn) {
      path =
          found.topics().stream()
              .filter(node -> node.key().equals(List.of(wanted.getAsInt())))
              .toList();
      wanted = OptionalInt.empty();
      report.scrollToTop();
    }
    if (turn || found != listing) {
      listing = found;
      showPath();
    }
  }

  private void choose(int level, int index) {
    if (index >= 0) {
      path =
          Stream.concat(path.stream().limit(level), Stream.of(choices(level).get(index))).toList();
      report.scrollToTop();
      showPath();
    }
  }

  /**
   * What a list offers: the lines below the one chosen before it, led by that one's own content.
   */
  private List<DataTreeNode> choices(int level) {
    if (level == 0) {
      return listing.topics();
    }
    if (level > path.size() || path.get(level - 1).below().isEmpty()) {
      return List.of();
    }
    DataTreeNode above = path.get(level - 1);
    return above.content() == above.below().get(0).content()
        ? above.below()
        : Stream.concat(
                Stream.of(new DataTreeNode(above.key(), "Summary", "", above.content(), List.of())),
                above.below().stream())
            .toList();
  }

  private void showPath() {
    List<DataTreeNode> wished = path;
    path = new ArrayList<>();
    for (int level = 0; level < lists.size(); level++) {
      List<DataTreeNode> choices = choices(level);
      Combo list = lists.get(level);
      String[] labels = choices.stream().map(DataTreeNode::text).toArray(String[]::new);
      if (!Arrays.equals(labels, list.getItems())) {
        list.setItems(labels);
      }
      list.setVisible(!choices.isEmpty());
      ((GridData) list.getLayoutData()).exclude = choices.isEmpty() && level > 1;
      if (!choices.isEmpty()) {
        list.select(Math.max(0, level < wished.size() ? choices.indexOf(wished.get(level)) : 0));
        path.add(choices.get(list.getSelectionIndex()));
      }
    }
    row.setVisible(true);
    row.layout();
    if (!path.isEmpty()) {
      Supplier<Object> content = path.get(path.size() - 1).content();
      maker.submit((progress, drafts) -> content.get());
    }
  }

  private void showContent(Object content) {
    if (content instanceof Figure figure) {
      canvas.show(figure);
    } else {
      canvas.showMessage(content instanceof String text ? text : "");
    }
    layers.topControl = canvas;
    if (content instanceof Table rows) {
      table.show(rows);
      layers.topControl = table;
    } else if (content instanceof Report words) {
      layers.topControl = report.control();
      report.show(words);
    }
    canvas.getParent().layout();
  }
}
