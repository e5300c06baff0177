package org.rivalry.workbench.data;

import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.rivalry.workbench.Widgets;

/** The import wizard's questions, answered as a user would. */
final class ImportSteps {
  private final BiConsumer<String, BooleanSupplier> await;

  ImportSteps(BiConsumer<String, BooleanSupplier> await) {
    this.await = await;
  }

  /** From the first page, past the questions. Each answer is given by its first words. */
  void answer(Shell dialog, String paradigm, String response, int participants) {
    next(dialog);
    choose(dialog, "paradigm: " + paradigm);
    choose(dialog, "response: " + response);
    Widgets.named(dialog, Text.class, "Participants").setText(Integer.toString(participants));
    next(dialog);
  }

  void knowNothing(Shell dialog) {
    next(dialog);
    knowNothingMore(dialog);
  }

  /** From the page of questions. */
  void knowNothingMore(Shell dialog) {
    choose(dialog, "paradigm: " + FactsPage.UNKNOWN);
    Button count =
        Widgets.all(dialog, Button.class).stream()
            .filter(button -> (button.getStyle() & SWT.CHECK) != 0)
            .findFirst()
            .orElseThrow();
    count.setSelection(true);
    count.notifyListeners(SWT.Selection, new Event());
    next(dialog);
  }

  void next(Shell dialog) {
    await.accept("the files to be read", () -> Widgets.button(dialog, "Next >").isEnabled());
    Widgets.click(dialog, "Next >");
  }

  private static void choose(Shell dialog, String start) {
    Button button =
        Widgets.all(dialog, Button.class).stream()
            .filter(each -> String.valueOf(each.getData("name")).startsWith(start))
            .findFirst()
            .orElseThrow();
    button.setSelection(true);
    button.notifyListeners(SWT.Selection, new Event());
  }
}
