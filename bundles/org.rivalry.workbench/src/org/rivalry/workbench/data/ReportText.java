package org.rivalry.workbench.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BidiSegmentEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;
import org.rivalry.workbench.ui.Fonts;
import org.rivalry.workbench.ui.Labels;
import org.rivalry.workbench.ui.Palette;

/** A report's headings and paragraphs, as text that can be copied into a manuscript. */
final class ReportText {
  private static final int MARGIN = 12;
  private static final int RISE = 3;
  private static final Pattern BARE_POINT = Pattern.compile(" \\.(?=\\d)");

  private final StyledText text;

  ReportText(Composite parent) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
    text.setLineSpacing(4);
    text.addBidiSegmentListener(ReportText::joinDecimals);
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
    StringBuilder all = new StringBuilder();
    List<StyleRange> styles = new ArrayList<>();
    for (Report.Block block : report.blocks()) {
      if (block instanceof Report.Heading heading) {
        append(heading.text() + "\n", style -> style.fontStyle = SWT.BOLD, all, styles);
      } else if (block instanceof Report.Paragraph paragraph && paragraph.warning()) {
        String words = WindowWords.of(paragraph.text()) + "\n\n";
        append(words, style -> style.foreground = Palette.of(text).warning(), all, styles);
      } else if (block instanceof Report.Paragraph paragraph) {
        append(paragraph.text() + "\n\n", style -> {}, all, styles);
      }
    }
    int top = text.getTopPixel();
    text.setText(all.toString());
    text.setStyleRanges(styles.toArray(StyleRange[]::new));
    text.setTopPixel(top);
  }

  private void append(
      String markup, Consumer<StyleRange> look, StringBuilder all, List<StyleRange> styles) {
    for (Markup.Run run : Markup.runs(markup)) {
      StyleRange style = new StyleRange();
      look.accept(style);
      style.start = all.length();
      style.length = run.text().length();
      if (run.level() != Markup.Level.BASE) {
        style.font = Fonts.derived(text, SWT.NORMAL, -3);
        style.rise = run.level() == Markup.Level.SUBSCRIPT ? -RISE : RISE;
      }
      all.append(run.text());
      styles.add(style);
    }
  }

  /** A line would break after the point of ".032". The joiner is drawn, and never copied. */
  private static void joinDecimals(BidiSegmentEvent line) {
    int[] places = BARE_POINT.matcher(line.lineText).results().mapToInt(MatchResult::end).toArray();
    if (places.length > 0) {
      line.segments = places;
      line.segmentsChars = "\u2060".repeat(places.length).toCharArray();
    }
  }

  /** What is selected, or else all. */
  private void copy() {
    if (text.getSelectionCount() == 0) {
      text.selectAll();
    }
    text.copy();
  }
}
