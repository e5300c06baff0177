package org.rivalry.workbench.data;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;
import org.rivalry.workbench.ui.Labels;
import org.rivalry.workbench.ui.Palette;

/** A report's headings and paragraphs, as text that can be copied into a manuscript. */
final class ReportText {
  private static final int MARGIN = 12;

  private final StyledText text;

  ReportText(Composite parent) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
    text.setLineSpacing(4);
    Labels.name(text, "Results and methods");
    MenuManager menu = new MenuManager();
    menu.add(
        new Action("&Copy") {
          @Override
          public void run() {
            copy();
          }
        });
    text.setMenu(menu.createContextMenu(text));
    text.addDisposeListener(event -> menu.dispose());
  }

  Control control() {
    return text;
  }

  /** Stays at the line that was being read, since a changed rule changes only some numbers. */
  void show(Report report) {
    int top = text.getTopIndex();
    text.setText("");
    for (Report.Block block : report.blocks()) {
      StyleRange style = new StyleRange();
      if (block instanceof Report.Heading heading) {
        style.fontStyle = SWT.BOLD;
        append(Markup.plain(heading.text()) + "\n", style);
      } else if (block instanceof Report.Paragraph paragraph) {
        String words = Markup.plain(paragraph.text());
        if (paragraph.warning()) {
          style.foreground = Palette.of(text).warning();
          words = WindowWords.of(words);
        }
        append(words + "\n\n", style);
      }
    }
    text.setTopIndex(top);
  }

  private void append(String words, StyleRange style) {
    style.start = text.getCharCount();
    style.length = words.length();
    text.append(words);
    text.setStyleRange(style);
  }

  /** What is selected, or else all. */
  private void copy() {
    if (text.getSelectionCount() == 0) {
      text.selectAll();
    }
    text.copy();
  }
}
