package org.rivalry.views.internal;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.rivalry.charts.figure.Markup;
import org.rivalry.views.work.KeyLabels;

/** The lines under a view: its note, a warning in place of that, and the progress of slow work. */
public final class Footnote {
  private static final Color WARNING_TEXT = new Color(0x5c, 0x3a, 0x00);
  private static final Color WARNING_BACKGROUND = new Color(0xfd, 0xec, 0xc8);
  private static final int MOST_LINES = 3;
  private static final int MARGIN = 2;
  private static final String STOP = "Stop";

  private final Composite row;
  private final StyledText text;
  private final Link link;
  private final GridData textData =
      GridDataFactory.fillDefaults().grab(true, false).hint(1, 1).create();
  private final GridData linkData = GridDataFactory.swtDefaults().exclude(true).create();
  private String note = "";
  private String warning = "";
  private boolean stopped;

  public Footnote(Composite parent, Runnable stop, Runnable resume) {
    row = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .extendedMargins(0, 2 * MARGIN, 0, 0)
        .applyTo(row);
    // Unlike a label, this changes its text without the system laying out the whole window.
    text = new StyledText(row, SWT.READ_ONLY | SWT.WRAP | SWT.MULTI);
    text.setMargins(3 * MARGIN, MARGIN, 0, MARGIN);
    text.setCaret(null);
    text.setLayoutData(textData);
    text.addListener(SWT.Traverse, event -> event.doit = true);
    text.addListener(SWT.Resize, event -> row.getDisplay().asyncExec(this::fitHeight));
    row.setBackground(text.getBackground());
    link = new Link(row, SWT.NONE);
    link.setLayoutData(linkData);
    link.setBackground(text.getBackground());
    link.setVisible(false);
    link.addListener(SWT.Selection, event -> (event.text.equals(STOP) ? stop : resume).run());
  }

  public void setNote(CharSequence newNote) {
    note = Markup.plain(KeyLabels.spell(newNote));
    update();
  }

  /** Stands in place of the note until it is set to nothing. */
  public void setWarning(String newWarning) {
    warning = newWarning;
    update();
  }

  public void showProgress(double fraction) {
    stopped = false;
    setLink("Computing, " + (int) (100 * fraction) + "% <a>" + STOP + "</a>");
  }

  public void showStopped() {
    stopped = true;
    setLink("<a>Resume</a>");
  }

  public void showIdle() {
    stopped = false;
    setLink("");
  }

  private void setLink(String content) {
    if (!content.equals(link.getText())) {
      link.setText(content);
      linkData.exclude = content.isEmpty();
      link.setVisible(!content.isEmpty());
      row.getParent().layout(true, true);
      update();
    }
  }

  private void update() {
    String alert = stopped ? "Stopped. This is unfinished or out of date." : warning;
    String shown = alert.isEmpty() ? note : alert;
    if (!shown.equals(text.getText())) {
      TextUpdate.show(
          text,
          shown,
          alert.isEmpty()
              ? new StyleRange[0]
              : new StyleRange[] {
                new StyleRange(0, alert.length(), WARNING_TEXT, WARNING_BACKGROUND)
              });
      fitHeight();
    }
  }

  private void fitHeight() {
    if (text.isDisposed() || text.getSize().x < 50) {
      return;
    }
    // The widget's own line heights are estimates until it has painted them at this width.
    TextLayout layout = new TextLayout(text.getDisplay());
    layout.setFont(text.getFont());
    layout.setText(text.getText());
    layout.setWidth(text.getSize().x - text.getLeftMargin() - 1);
    int needed = layout.getLineCount() * text.getLineHeight();
    layout.dispose();
    int most = MOST_LINES * (text.getLineHeight() + 1);
    if (needed > most || text.getToolTipText() != null) {
      text.setToolTipText(needed > most ? text.getText() : null);
    }
    int height = Math.min(needed, most);
    if (height != textData.heightHint) {
      textData.heightHint = height;
      row.getParent().layout(true, true);
    }
  }
}
