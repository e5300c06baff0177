package org.rivalry.workbench.editor.form;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.rivalry.workbench.ui.Labels;

/** A drop-down list of values. */
final class Choice<T> {
  private final Combo combo;
  private List<T> values = List.of();

  Choice(Composite parent, String name, Consumer<T> chosen) {
    combo = new Combo(parent, SWT.READ_ONLY);
    Labels.name(combo, name);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(combo);
    combo.addListener(
        SWT.Selection,
        event -> {
          if (combo.getSelectionIndex() >= 0) {
            chosen.accept(values.get(combo.getSelectionIndex()));
          }
        });
    combo.addListener(
        SWT.MouseEnter,
        event -> combo.setToolTipText(isCutShort() ? Labels.literal(combo.getText()) : ""));
    // Scrolling the page past a list must not change its value.
    combo.addListener(SWT.MouseWheel, event -> event.doit = false);
  }

  private boolean isCutShort() {
    GC gc = new GC(combo);
    int width = gc.stringExtent(combo.getText()).x;
    gc.dispose();
    // The arrow and the margins are about one and a half times as wide as the list is high.
    return width > combo.getSize().x - 1.5 * combo.getSize().y;
  }

  void show(List<T> all, Function<T, String> label, Predicate<T> selected) {
    values = all;
    String[] labels = all.stream().map(label).toArray(String[]::new);
    if (!Arrays.equals(labels, combo.getItems())) {
      combo.setItems(labels);
    }
    int index =
        IntStream.range(0, all.size())
            .filter(i -> selected.test(all.get(i)))
            .findFirst()
            .orElse(-1);
    if (index < 0) {
      combo.deselectAll();
    } else if (index != combo.getSelectionIndex()) {
      combo.select(index);
    }
  }
}
