package org.rivalry.workbench.data;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.rivalry.common.BadInputException;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.task.LoadedData;
import org.rivalry.views.ExperimentView;

/**
 * The active experiment's data beside the live charts. A noisy model's reports follow them, as one
 * more data set.
 */
@NonNullByDefault({})
public final class DataView extends ExperimentView<DataListing> {
  public static final String ID = "org.rivalry.workbench.data";

  /** The title of the editor's page for the entries, their rules and their results. */
  public static final String EDITOR_PAGE = "Data";

  private DataBrowser browser;

  @Override
  protected Control createContent(Composite parent) {
    browser = new DataBrowser(parent);
    browser.figureActions().forEach(getViewSite().getActionBars().getToolBarManager()::add);
    return browser.control();
  }

  @Override
  public void setFocus() {
    super.setFocus();
    // The files may have changed; if they have not, this costs next to nothing.
    refresh();
  }

  @Override
  public boolean isUpToDate() {
    return super.isUpToDate() && browser.isUpToDate();
  }

  @Override
  protected Computation<DataListing> computation(Experiment current) {
    boolean noisy = current.setup().isNoisy();
    if (current.data().isEmpty() && !noisy) {
      throw new BadInputException(
          "",
          "This experiment has no data.",
          "Drop files on its project, or choose File > Import Data. A model with noise shows its own reports here.");
    }
    LoadedData data = source().orElseThrow().data();
    DataListing before = browser.listing();
    return (progress, drafts) -> before.updated(current, data, noisy, progress);
  }

  @Override
  protected void show(DataListing found) {
    browser.show(found);
  }

  @Override
  protected void showMessage(String text) {
    browser.showMessage(text);
  }
}
