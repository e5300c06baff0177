package org.rivalry.views.internal.model;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A narrow column of labelled controls beside a chart, where they cost it no height. */
final class ControlColumn {
  private static final int WIDTH_IN_CHARACTERS = 33;

  private final Composite composite;

  ControlColumn(Composite parent) {
    composite = new Composite(parent, SWT.NONE);
    GC gc = new GC(composite);
    int width = (int) (WIDTH_IN_CHARACTERS * gc.getFontMetrics().getAverageCharacterWidth());
    gc.dispose();
    GridDataFactory.fillDefaults().hint(width, 1).applyTo(composite);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(5, 3).margins(5, 4).applyTo(composite);
  }

  Composite composite() {
    return composite;
  }

  void label(String text) {
    WidgetFactory.label(SWT.NONE).text(text).create(composite);
  }

  Combo combo(String label, Runnable onChoice) {
    label(label);
    Combo combo = new Combo(composite, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(combo);
    combo.setData("name", label.replace("&", ""));
    combo.addListener(SWT.Selection, event -> onChoice.run());
    return combo;
  }

  void button(String text, Runnable effect) {
    WidgetFactory.button(SWT.PUSH)
        .text(text)
        .layoutData(GridDataFactory.fillDefaults().span(2, 1).create())
        .onSelect(event -> effect.run())
        .create(composite);
  }

  /** Text that takes the rest of the height, and scrolls if that is too little. */
  StyledText text() {
    StyledText text =
        new StyledText(composite, SWT.READ_ONLY | SWT.WRAP | SWT.MULTI | SWT.V_SCROLL);
    text.setFont(
        JFaceResources.managerFor(text)
            .create(FontDescriptor.createFrom(text.getFont()).increaseHeight(-1)));
    text.setCaret(null);
    text.setMargins(4, 3, 4, 3);
    text.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail != SWT.TRAVERSE_ARROW_NEXT
                    && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(1, 1).applyTo(text);
    return text;
  }
}
