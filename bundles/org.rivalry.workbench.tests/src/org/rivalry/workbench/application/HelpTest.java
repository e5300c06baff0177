package org.rivalry.workbench.application;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.IViewDescriptor;
import org.junit.jupiter.api.Test;
import org.rivalry.views.help.HelpTopics;
import org.rivalry.views.help.ManualWindow;
import org.rivalry.workbench.Widgets;
import org.rivalry.workbench.WindowTestBase;

class HelpTest extends WindowTestBase {
  private Shell manual() {
    return Stream.of(window().getShells())
        .filter(shell -> shell.getText().equals("Manual"))
        .findFirst()
        .orElseThrow();
  }

  private String topLine() {
    StyledText text = Widgets.all(manual(), StyledText.class).get(0);
    return text.getLine(text.getTopIndex() + 1);
  }

  @Test
  void helpOpensAtThePageInFrontAndCanBeSearched() throws Exception {
    open("format = 1\n");
    turnTo("Sweep");
    command("help");
    assertEquals("[sweep]", topLine());
    Widgets.enter(manual(), "Search", "greenhouse afex");
    assertEquals("ANOVA", topLine());
    Widgets.click(manual(), "Back");
    assertEquals("[sweep]", topLine());
    manual().close();
  }

  @Test
  void aLinkIsFollowedAndThePlaceOutlastsAResize() throws Exception {
    ManualWindow.open(window(), HelpTopics.KEYS);
    StyledText text = Widgets.all(manual(), StyledText.class).get(0);
    int link =
        Stream.of(text.getStyleRanges())
            .filter(style -> "figures.md#exporting".equals(style.data))
            .findFirst()
            .orElseThrow()
            .start;
    text.setSelection(link + 1);
    Event click = new Event();
    click.button = 1;
    click.x = text.getLocationAtOffset(link + 1).x;
    click.y = text.getLocationAtOffset(link + 1).y + 5;
    text.notifyListeners(SWT.MouseUp, click);
    assertEquals("Exporting", topLine());
    String wide = text.getText();
    manual().setSize(640, 500);
    await("the tables to be set anew", () -> !text.getText().equals(wide));
    assertEquals("Exporting", topLine());
    manual().close();
  }

  @Test
  void everyShippedPageCanBeShown() throws Exception {
    command("help");
    Tree contents = Widgets.all(manual(), Tree.class).get(0);
    assertTrue(contents.getItemCount() > 15);
    for (TreeItem item : contents.getItems()) {
      Event event = new Event();
      event.item = item;
      contents.notifyListeners(SWT.Selection, event);
      assertEquals(item.getText(), topLine());
    }
    manual().close();
  }

  @Test
  void everyViewHasAPlaceInTheManual() {
    assertEquals(
        List.of(),
        Stream.of(PlatformUI.getWorkbench().getViewRegistry().getViews())
            .map(IViewDescriptor::getId)
            .filter(
                id ->
                    id.matches("org\\.rivalry\\.(views|workbench)\\.\\w+")
                        && HelpTopics.of(id).isEmpty())
            .toList());
  }

  @Test
  void aColumnExplainsItself() throws Exception {
    open("format = 1\n");
    Composite view =
        page.showView("org.rivalry.views.results").getSite().getService(Composite.class);
    Table table = Widgets.all(view, Table.class).get(0);
    await("the table", () -> table.getColumnCount() > 0);
    assertTrue(
        Stream.of(table.getColumns())
            .anyMatch(column -> column.getToolTipText().contains("The Floquet multiplier")));
  }
}
