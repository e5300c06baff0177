package org.rivalry.workbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BidiSegmentEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.rivalry.charts.figure.Markup;
import org.rivalry.views.help.Glossary;
import org.rivalry.workbench.ui.Fonts;
import org.rivalry.workbench.ui.Labels;
import org.rivalry.workbench.ui.Palette;

/** Some paragraphs of a report, as text that can be copied into a manuscript. */
final class ReportText {
  /** What a text is to the reader. */
  enum Look {
    ANSWER,
    PLAIN,
    DOUBT,
    HEADING,
    TITLE,
    CAPTION
  }

  private static final int MARGIN = 8;
  private static final int RISE = 3;
  private static final Pattern BAD_BREAK =
      Pattern.compile(" \\.(?=\\d)| (?=[<=>] )|(?<= [<=>]) (?!\\.)");

  private ReportText() {}

  /** A control that is as high as its words. */
  static Control create(Composite parent, Look look, List<String> paragraphs) {
    StyledText text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.MULTI);
    text.setCaret(null);
    text.setLineSpacing(look == Look.CAPTION ? 0 : 2);
    text.addBidiSegmentListener(ReportText::joinStatistics);
    text.addListener(SWT.Traverse, event -> event.doit = true);
    Glossary.explainSymbolsIn(text);
    dress(text, look);
    fill(text, String.join("\n", paragraphs));
    int gap = look == Look.CAPTION ? 0 : text.getLineHeight() / 2;
    for (int line = 1; line < text.getLineCount(); line++) {
      text.setLineVerticalIndent(line, gap);
    }
    Menu menu = new Menu(text);
    MenuItem copy = new MenuItem(menu, SWT.PUSH);
    copy.setText("&Copy");
    copy.addListener(
        SWT.Selection,
        event -> {
          if (text.getSelectionCount() == 0) {
            text.selectAll();
          }
          text.copy();
        });
    text.setMenu(menu);
    return text;
  }

  /** Copies the whole of a text, with its subscripts, and leaves it selected to show what went. */
  static void copyAll(StyledText text) {
    text.selectAll();
    text.copy();
  }

  /** Returns whether the words were others before. */
  static boolean replace(StyledText text, String markup) {
    String before = text.getText();
    fill(text, markup);
    return !before.equals(text.getText());
  }

  private static void dress(StyledText text, Look look) {
    Palette palette = Palette.of(text);
    text.setBackground(look == Look.DOUBT ? palette.tint(palette.warning()) : palette.ground());
    switch (look) {
      case ANSWER -> text.setFont(Fonts.derived(text, SWT.NORMAL, 1));
      case DOUBT -> text.setMargins(MARGIN, MARGIN / 2, MARGIN, MARGIN / 2);
      case HEADING -> text.setFont(Fonts.derived(text, SWT.BOLD, 2));
      case TITLE -> text.setFont(Fonts.derived(text, SWT.BOLD, 0));
      case CAPTION -> {
        text.setFont(Fonts.derived(text, SWT.NORMAL, -2));
        text.setForeground(palette.muted());
      }
      default -> {}
    }
    Labels.name(text, look == Look.DOUBT ? "Warning" : look == Look.ANSWER ? "Answer" : "Text");
  }

  private static void fill(StyledText text, String markup) {
    StringBuilder all = new StringBuilder();
    List<StyleRange> styles = new ArrayList<>();
    for (Markup.Run run : Markup.runs(markup)) {
      if (run.level() != Markup.Level.BASE) {
        StyleRange style = new StyleRange(all.length(), run.text().length(), null, null);
        style.font = Fonts.derived(text, SWT.NORMAL, -3);
        style.rise = run.level() == Markup.Level.SUBSCRIPT ? -RISE : RISE;
        styles.add(style);
      }
      all.append(run.text());
    }
    text.setText(all.toString());
    text.setStyleRanges(styles.toArray(StyleRange[]::new));
  }

  /** A line would break within "p = .032". The joiner is drawn, and never copied. */
  private static void joinStatistics(BidiSegmentEvent line) {
    int[] places = BAD_BREAK.matcher(line.lineText).results().mapToInt(MatchResult::end).toArray();
    if (places.length > 0) {
      line.segments = places;
      line.segmentsChars = "\u2060".repeat(places.length).toCharArray();
    }
  }
}
