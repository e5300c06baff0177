package org.rivalry.workbench.editor.form;

import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.rivalry.engine.Parameter;
import org.rivalry.workbench.document.ExperimentDocument;
import org.rivalry.workbench.ui.Labels;
import org.rivalry.workbench.ui.Palette;

/**
 * A slider that marks the default and colours the way from it. The system's own slider is twice as
 * high, does not tell where a drag starts and ends, and moves when the page is scrolled over it.
 */
final class ParameterSlider {
  private static final int HEIGHT = 20;
  private static final int KNOB = 7;
  private static final int INSET = KNOB + 3;
  private static final int PAGE_STEPS = 10;

  private final Canvas canvas;
  private final Parameter parameter;
  private final SliderScale scale;
  private final Palette palette;
  private final ExperimentDocument document;
  private double value;
  private boolean dragging;
  private boolean inGesture;

  ParameterSlider(Composite parent, ShownUnit unit, ExperimentDocument document) {
    Parameter parameter = unit.parameter();
    this.parameter = parameter;
    this.document = document;
    scale = new SliderScale(parameter.usual());
    palette = Palette.of(parent);
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    GridDataFactory.fillDefaults().grab(true, false).hint(60, HEIGHT).applyTo(canvas);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::drag);
    canvas.addListener(SWT.MouseUp, event -> release());
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(
        SWT.KeyUp,
        event -> {
          if (!dragging) {
            release();
          }
        });
    canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
    canvas.addListener(SWT.FocusOut, event -> release());
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                (event.stateMask & SWT.MOD1) != 0
                    || event.detail == SWT.TRAVERSE_TAB_NEXT
                    || event.detail == SWT.TRAVERSE_TAB_PREVIOUS
                    || event.detail == SWT.TRAVERSE_MNEMONIC);
    Labels.name(canvas, parameter.name() + " slider");
    canvas
        .getAccessible()
        .addAccessibleControlListener(
            new AccessibleControlAdapter() {
              @Override
              @NonNullByDefault({})
              public void getRole(AccessibleControlEvent event) {
                event.detail = ACC.ROLE_SLIDER;
              }

              @Override
              @NonNullByDefault({})
              public void getValue(AccessibleControlEvent event) {
                event.result = unit.textWithUnit(value);
              }
            });
  }

  Control control() {
    return canvas;
  }

  void show(double current, boolean free) {
    if (current != value || free != canvas.getEnabled()) {
      value = current;
      canvas.setEnabled(free);
      canvas.redraw();
    }
  }

  private void press(Event event) {
    if (event.button == 1) {
      canvas.setFocus();
      beginGesture();
      dragging = true;
      // Taking hold of the knob leaves the value as it is.
      if (Math.abs(event.x - position(value)) > KNOB) {
        drag(event);
      }
    }
  }

  private void drag(Event event) {
    if (dragging) {
      set(scale.valueAt((event.x - INSET) / (double) length()));
    }
  }

  private void beginGesture() {
    inGesture = true;
    document.beginGesture();
  }

  private void release() {
    dragging = false;
    // A gesture that a chart began is not this slider's to end.
    if (inGesture) {
      inGesture = false;
      document.endGesture();
    }
    canvas.redraw();
  }

  private void key(Event event) {
    double next =
        switch (event.keyCode) {
          case SWT.ARROW_RIGHT, SWT.ARROW_UP -> scale.moved(value, 1);
          case SWT.ARROW_LEFT, SWT.ARROW_DOWN -> scale.moved(value, -1);
          case SWT.PAGE_UP -> scale.moved(value, PAGE_STEPS);
          case SWT.PAGE_DOWN -> scale.moved(value, -PAGE_STEPS);
          case SWT.HOME -> scale.range().min();
          case SWT.END -> scale.range().max();
          case SWT.DEL, SWT.BS -> parameter.defaultValue();
          default -> value;
        };
    if (next != value) {
      // A key that is held down is one step, as a drag is.
      beginGesture();
      set(next);
      event.doit = false;
    }
  }

  private void set(double next) {
    if (next != value) {
      document.setParameters(Map.of(parameter.id(), next));
    }
  }

  private int length() {
    return Math.max(1, canvas.getSize().x - 2 * INSET);
  }

  private int position(double at) {
    return INSET + (int) Math.round(scale.fractionOf(at) * length());
  }

  private void paint(GC gc) {
    int middle = HEIGHT / 2;
    int knob = position(value);
    int defaultX = position(parameter.defaultValue());
    boolean changed = canvas.getEnabled() && value != parameter.defaultValue();
    gc.setAntialias(SWT.ON);
    gc.setBackground(palette.faint());
    gc.fillRoundRectangle(2, middle - 2, length() + 2 * INSET - 4, 4, 4, 4);
    gc.setBackground(palette.muted());
    gc.fillRectangle(defaultX - 1, middle - 5, 2, 10);
    if (changed) {
      gc.setBackground(palette.accent());
      gc.fillRectangle(Math.min(defaultX, knob), middle - 2, Math.abs(knob - defaultX), 4);
    }
    if (canvas.isFocusControl()) {
      gc.setAlpha(70);
      disc(gc, palette.accent(), knob, INSET);
      gc.setAlpha(255);
    }
    Color idle = canvas.getEnabled() ? palette.muted() : palette.faint();
    disc(gc, changed ? palette.accent() : idle, knob, KNOB);
    if (!changed) {
      disc(gc, palette.ground(), knob, KNOB - 2);
    }
  }

  private static void disc(GC gc, Color colour, int x, int radius) {
    gc.setBackground(colour);
    gc.fillOval(x - radius, HEIGHT / 2 - radius, 2 * radius, 2 * radius);
  }
}
