package org.example.laingchow;

import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.rivalry.charts.analysis.ExperimentInput;
import org.rivalry.common.Numbers;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Trial;
import org.rivalry.views.follow.ExperimentFeed;
import org.rivalry.views.follow.ExperimentListener;

/** Says for how much of the time the target is seen, in whichever experiment is in front. */
public final class PredominanceView extends ViewPart implements ExperimentListener {
  private Text text;

  @Override
  public void createPartControl(Composite parent) {
    FillLayout layout = new FillLayout();
    layout.marginWidth = 12;
    layout.marginHeight = 12;
    parent.setLayout(layout);
    // Not a label: the window's keys work only while a control of the view has the focus.
    text = new Text(parent, SWT.READ_ONLY | SWT.WRAP);
    ExperimentFeed.connect(this, text, this);
  }

  @Override
  public void show(ExperimentInput experiment, Trial trial, Cycle cycle) {
    double share = cycle.dominanceMs() / (cycle.dominanceMs() + cycle.suppressionMs());
    showMessage(
        Double.isNaN(share)
            ? cycle.status().meaning()
            : "The target is seen for " + Numbers.forPeople(100 * share, 3) + "% of the time.");
  }

  @Override
  public void showMessage(String message) {
    text.setText(message);
  }

  @Override
  public void setFocus() {
    text.setFocus();
  }
}
