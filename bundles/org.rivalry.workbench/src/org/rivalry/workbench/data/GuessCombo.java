package org.rivalry.workbench.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.rivalry.workbench.ui.Labels;
import org.rivalry.workbench.ui.Palette;

/** A list whose first item leaves the choice to the importer, and says what that chose. */
final class GuessCombo {
  private static final String AUTOMATIC = "Automatic";

  private final Combo combo;
  private final Label label;
  private final Palette palette;
  private String first = AUTOMATIC;
  private String told = "";
  private boolean showing;

  /**
   * @param style {@link SWT#READ_ONLY} unless a value may be typed
   */
  GuessCombo(Composite parent, String name, int style, Runnable changed) {
    palette = Palette.of(parent);
    label = new Label(parent, SWT.NONE);
    label.setText(Labels.literal(name.length() > 16 ? name.substring(0, 15) + "…" : name));
    combo = new Combo(parent, style);
    Labels.name(combo, name);
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(combo);
    combo.setItems(first);
    combo.select(0);
    combo.addListener(
        SWT.Modify,
        event -> {
          // GTK tells of the program's own changes too, and sometimes late.
          if (!showing && !value().equals(told)) {
            told = value();
            changed.run();
          }
        });
    combo.addListener(SWT.MouseWheel, event -> event.doit = false);
  }

  /** What the user chose; empty if it is left to the importer. */
  String value() {
    return combo.getText().equals(first) ? "" : combo.getText().strip();
  }

  /** Shows a choice that was made elsewhere; empty leaves it to the importer. */
  void set(String given) {
    showing = true;
    if (!given.isEmpty() && combo.indexOf(given) < 0) {
      combo.add(given);
    }
    combo.select(given.isEmpty() ? 0 : combo.indexOf(given));
    told = given;
    showing = false;
  }

  void explain(String tip) {
    label.setToolTipText(tip);
    combo.setToolTipText(tip);
  }

  /** Marks a choice that the importer cannot make. */
  void show(String guess, List<String> choices, boolean needed) {
    String text = combo.getText();
    boolean guessing = text.equals(first);
    if (needed) {
      first = "Choose…";
    } else {
      first = guess.isEmpty() || !guessing ? AUTOMATIC : guess + " (guess)";
    }
    String[] items =
        Stream.of(
                Stream.of(first),
                choices.stream(),
                Stream.of(text)
                    .filter(given -> !guessing && (combo.getStyle() & SWT.READ_ONLY) != 0))
            .flatMap(each -> each)
            .distinct()
            .toArray(String[]::new);
    label.setForeground(needed ? palette.error() : null);
    if (!Arrays.equals(items, combo.getItems())) {
      showing = true;
      Point caret = combo.getSelection();
      combo.setItems(items);
      combo.setText(guessing ? first : text);
      combo.setSelection(guessing ? new Point(0, 0) : caret);
      showing = false;
    }
  }
}
