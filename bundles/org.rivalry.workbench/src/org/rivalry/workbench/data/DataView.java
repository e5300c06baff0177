package org.rivalry.workbench.data;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Table;
import org.rivalry.data.source.DataSource;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.task.LoadedData;
import org.rivalry.statistics.Analysed;
import org.rivalry.views.ExperimentView;
import org.rivalry.views.canvas.FigureCanvas;
import org.rivalry.views.table.ResultTable;
import org.rivalry.views.work.LatestWork;
import org.rivalry.workbench.document.ExperimentPart;

/**
 * The active experiment's data: participants and trials, what the rules removed, and the results. A
 * noisy model's reports follow them, as one more data set.
 */
@NonNullByDefault({})
public final class DataView extends ExperimentView<DataView.Listing> {
  public static final String ID = "org.rivalry.workbench.data";

  /** The title of the editor's page for the entries and their rules. */
  public static final String EDITOR_PAGE = "Data";

  /**
   * @param simulatedBy the setup and simulation that made the last outcome; empty without noise
   */
  record Listing(
      List<ImportSummary> outcomes, List<DataTreeNode> topics, List<Object> simulatedBy) {
    static final Listing NONE = new Listing(List.of(), List.of(), List.of());
  }

  private final StackLayout layers = new StackLayout();
  private OptionalInt wanted = OptionalInt.empty();
  private SashForm sash;
  private DataTree tree;
  private FigureCanvas canvas;
  private ResultTable table;
  private ReportText words;
  private LatestWork<Object> maker;
  private Listing listing = Listing.NONE;

  @Override
  protected Control createContent(Composite parent) {
    sash = new SashForm(parent, SWT.HORIZONTAL);
    tree = new DataTree(sash, this::showChosen);
    Composite stack = new Composite(sash, SWT.NONE);
    stack.setLayout(layers);
    canvas = new FigureCanvas(stack);

    table = new ResultTable(stack);
    words = new ReportText(stack);
    sash.setWeights(34, 66);
    maker = new LatestWork<>(parent, "Showing the data", this::showContent, this::showContent);
    IToolBarManager toolbar = getViewSite().getActionBars().getToolBarManager();
    ActionContributionItem rules =
        new ActionContributionItem(
            new Action("Rules…") {
              @Override
              public void run() {
                activateEditor();
                if (getSite().getPage().getActiveEditor() instanceof ExperimentPart editor) {
                  editor.showPage(EDITOR_PAGE);
                }
              }
            });
    rules.getAction().setToolTipText("Change the exclusion rules, the margin or the files");
    toolbar.add(rules);
    canvas.actions().forEach(toolbar::add);
    return sash;
  }

  /** Turns to an entry of the experiment once that has been read. */
  void turnTo(int entry) {
    wanted = OptionalInt.of(entry);
    refresh();
  }

  @Override
  public void setFocus() {
    tree.setFocus();
    // The files may have changed; if they have not, this costs next to nothing.
    refresh();
  }

  @Override
  public boolean isUpToDate() {
    return super.isUpToDate()
        && !maker.isBusy()
        && (layers.topControl != canvas || canvas.isUpToDate());
  }

  @Override
  protected Computation<Listing> computation(Experiment current) {
    LoadedData data = source().orElseThrow().data();
    Listing before = listing;
    return (progress, drafts) -> {
      boolean noisy = current.setup().isNoisy();
      if (current.data().isEmpty() && !noisy) {
        throw new BadInputException(
            "",
            "This experiment has no data.",
            "Drop files on its project, or choose File > Import Data. A model with noise shows its own reports here.");
      }
      List<ImportSummary> outcomes = new ArrayList<>();
      List<String> titles = new ArrayList<>();
      for (DataSource source : current.data()) {
        outcomes.add(ImportSummary.of(data, source, progress));
        titles.add(source.title());
      }
      List<Object> simulatedBy = noisy ? List.of(current.setup(), current.simulation()) : List.of();
      if (noisy) {
        outcomes.add(
            simulatedBy.equals(before.simulatedBy())
                ? before.outcomes().get(before.outcomes().size() - 1)
                : ImportSummary.simulated(current, progress));
        titles.add(Analysed.SIMULATED);
      }
      return isSame(outcomes, before.outcomes())
          ? before
          : new Listing(outcomes, topics(titles, outcomes), simulatedBy);
    };
  }

  @Override
  protected void show(Listing found) {
    if (found != listing) {
      listing = found;
      sash.setMaximizedControl(null);
      tree.show(found.topics());
      showChosen();
    }
    if (wanted.isPresent() && wanted.getAsInt() < found.outcomes().size()) {
      tree.chooseStartOf(wanted.getAsInt());
      wanted = OptionalInt.empty();
    }
  }

  @Override
  protected void showMessage(String text) {
    listing = Listing.NONE;
    tree.show(List.of());
    maker.cancel();
    sash.setMaximizedControl(canvas.getParent());
    showContent(text);
  }

  /** By identity, since comparing a million periods would take as long as listing them. */
  private static boolean isSame(List<ImportSummary> one, List<ImportSummary> other) {
    return one.size() == other.size()
        && IntStream.range(0, one.size())
            .allMatch(
                i ->
                    one.get(i)
                        .analysed()
                        .filter(
                            now -> other.get(i).analysed().filter(then -> then == now).isPresent())
                        .isPresent());
  }

  private static List<DataTreeNode> topics(List<String> titles, List<ImportSummary> outcomes) {
    List<DataTreeNode> topics = new ArrayList<>();
    for (int i = 0; i < titles.size(); i++) {
      int entry = i;
      ImportSummary outcome = outcomes.get(entry);
      List<DataTreeNode> own =
          outcome.analysed().map(analysed -> DataTreeNode.of(entry, analysed)).orElse(List.of());
      if (titles.size() == 1 && !own.isEmpty()) {
        return own;
      }
      topics.add(
          new DataTreeNode(
              List.of(entry),
              titles.get(entry),
              "",
              own.isEmpty() ? outcome::fault : own.get(0).content(),
              own));
    }
    return topics;
  }

  private void showChosen() {
    tree.chosen()
        .ifPresent(
            topic -> {
              maker.submit((progress, drafts) -> topic.content().get());
              ImportSummary outcome = listing.outcomes().get((Integer) topic.key().get(0));
              setNote(
                  Markup.literal(
                      outcome
                          .analysed()
                          .map(each -> each.summary() + " " + outcome.fault())
                          .orElse("")));
            });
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
    } else if (content instanceof Report report) {
      words.show(report);
      layers.topControl = words.control();
    }
    canvas.getParent().layout();
  }
}
