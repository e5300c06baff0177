package org.rivalry.workbench.data;

import static org.eclipse.ui.IWorkbenchCommandConstants.FILE_SAVE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.HTMLTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.Test;
import org.rivalry.views.table.ResultTable;
import org.rivalry.views.table.TableGrid;
import org.rivalry.workbench.Widgets;

/** From b-CFS trials to an ANOVA, and into a manuscript. */
class BreakthroughJourneyTest extends JourneyTestBase {
  /** How much longer each synthetic participant waits for an inverted face. */
  private static final double[] INVERSION_S = {0.2, 0.4, 0.4, 0.6, 0.6, 0.8};

  @Test
  void trialsLeadToAnAnovaThatCanBeSortedAndCopied() throws Exception {
    startWith(labFile("faces.csv", trials()));
    awaitWords("over 6 participants");
    unfold("1 warning");
    assertShows(window(), "Trials are pooled");
    assertFalse(Widgets.text(window()).contains("mixed"), "a rule that cannot apply");

    inNextDialog(
        dialog -> {
          for (TableItem row :
              Widgets.all(dialog, org.eclipse.swt.widgets.Table.class).get(0).getItems()) {
            row.setChecked(row.getText().matches("(orientation|emotion) .*"));
          }
          Widgets.click(dialog, "OK");
        });
    Widgets.click(window(), "Conditions…");
    // The differences have a mean of 0.5 and a variance of 0.044, so F = 6 * 0.25 / 0.044.
    awaitWords("0.500 s shorter for upright than for inverted (p = .002)");
    unfold("Sentences in APA style");
    assertShows(window(), "F(1, 5) = 34.09");
    Widgets.all(window(), Link.class).stream()
        .filter(link -> link.getText().contains("#copy"))
        .forEach(link -> link.notifyListeners(SWT.Selection, copyEvent()));
    assertTrue(copied(TextTransfer.getInstance()).contains("F(1, 5) = 34.09"));

    ResultTable anova = tableWith("F");
    TableGrid grid = Widgets.all(anova, TableGrid.class).get(0);
    assertTrue(
        Stream.of(grid.getColumns()).mapToInt(TableColumn::getWidth).sum() <= anova.getSize().x,
        "it fits");
    TableColumn effect =
        Stream.of(grid.getColumns())
            .filter(column -> column.getText().equals("Effect"))
            .findFirst()
            .orElseThrow();
    effect.notifyListeners(SWT.Selection, new Event());
    anova.copy();
    assertEquals(
        List.of("Effect", "Emotion", "Orientation", "Orientation × emotion"),
        copied(TextTransfer.getInstance())
            .lines()
            .map(line -> line.split("\t")[anova.table().indexOf("effect")])
            .toList());
    Widgets.follow(anova, "Word");
    assertTrue(copied(HTMLTransfer.getInstance()).contains(">34.1</td>"));

    Widgets.choose(window(), "Show", "Tables");
    Widgets.choose(window(), "Show part", "Participants");
    await(
        "the participants",
        () ->
            Widgets.all(window(), ResultTable.class).stream()
                .anyMatch(each -> each.table().name().equals("participants")));
    ResultTable participants = tableWith("Participant");
    assertTrue(
        participants.table().columns().stream()
            .noneMatch(column -> column.label().matches(".*[a-z]_[a-z].*")));

    command(FILE_SAVE);
    reopen();
    turnTo("Data");
    awaitWords("(p = .002)");
  }

  private static Event copyEvent() {
    Event click = new Event();
    click.text = "#copy";
    return click;
  }

  private String copied(Transfer form) {
    Clipboard clipboard = new Clipboard(display);
    try {
      return (String) clipboard.getContents(form);
    } finally {
      clipboard.dispose();
    }
  }

  /** Emotion and its interaction move each participant's means, and cancel over the six. */
  private static CharSequence trials() {
    StringBuilder rows = new StringBuilder("subject,trial,orientation,emotion,rt\n");
    for (int person = 0; person < INVERSION_S.length; person++) {
      for (int trial = 0; trial < 16; trial++) {
        boolean inverted = trial % 2 == 1;
        boolean fearful = trial / 2 % 2 == 1;
        double own = (person % 2 - 0.5) * (fearful ? 0.1 : -0.1) * (inverted ? 2 : 1);
        double seconds =
            2 + 0.1 * person + 0.05 * (trial / 4) + own + (inverted ? INVERSION_S[person] : 0);
        rows.append(
            String.format(
                Locale.ROOT,
                "s%d,%d,%s,%s,%.3f\n",
                person + 1,
                trial + 1,
                inverted ? "inverted" : "upright",
                fearful ? "fearful" : "neutral",
                seconds));
      }
    }
    return rows;
  }
}
