package org.rivalry.workbench;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.Text;

/** Finds controls as a user would, by what they say, and sends them a user's events. */
public final class Widgets {
  private Widgets() {}

  /** The controls of a kind that are showing. */
  public static <T> List<T> all(Control root, Class<T> kind) {
    return tree(root).filter(Control::isVisible).filter(kind::isInstance).map(kind::cast).toList();
  }

  public static Stream<Control> tree(Control root) {
    Stream<Control> below =
        root instanceof Composite parent
            ? Stream.of(parent.getChildren()).flatMap(Widgets::tree)
            : Stream.empty();
    return Stream.concat(Stream.of(root), below);
  }

  /** The control that a screen reader would call by this name. */
  public static <T extends Control> T named(Control root, Class<T> kind, String name) {
    return all(root, kind).stream()
        .filter(each -> name.equals(each.getData("name")))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No control is called " + name));
  }

  /** All that the labels say. */
  public static String text(Control root) {
    return Stream.of(
            all(root, Label.class).stream().map(Label::getText),
            all(root, Link.class).stream().map(Link::getText),
            all(root, StyledText.class).stream()
                .filter(each -> !each.getEditable())
                .map(StyledText::getText))
        .flatMap(texts -> texts)
        .collect(Collectors.joining("\n"));
  }

  public static Button button(Control root, String label) {
    return all(root, Button.class).stream()
        .filter(each -> each.getText().replace("&", "").equals(label))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No button says " + label));
  }

  public static void click(Control root, String label) {
    Button button = button(root, label);
    assertTrue(button.isEnabled(), label);
    button.setSelection((button.getStyle() & SWT.RADIO) != 0 || !button.getSelection());
    button.notifyListeners(SWT.Selection, new Event());
  }

  /** Clicks the first link with these words. */
  public static void follow(Control root, String words) {
    Event click = new Event();
    click.text = words;
    all(root, Link.class).stream()
        .filter(each -> each.getText().contains("<a>" + words + "</a>"))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No link says " + words))
        .notifyListeners(SWT.Selection, click);
  }

  /** Types into a field and presses Enter. */
  public static void enter(Control root, String name, String text) {
    Text field = named(root, Text.class, name);
    field.setText(text);
    field.notifyListeners(SWT.DefaultSelection, new Event());
  }

  public static void choose(Control root, String name, String item) {
    Combo list = named(root, Combo.class, name);
    assertTrue(list.indexOf(item) >= 0, item);
    list.select(list.indexOf(item));
    list.notifyListeners(SWT.Selection, new Event());
  }

  public static void turnTo(Control root, String tab) {
    for (CTabFolder folder : all(root, CTabFolder.class)) {
      for (CTabItem item : folder.getItems()) {
        if (item.getText().strip().equals(tab)) {
          folder.setSelection(item);
          Event event = new Event();
          event.item = item;
          folder.notifyListeners(SWT.Selection, event);
          return;
        }
      }
    }
    for (TabFolder folder : all(root, TabFolder.class)) {
      for (TabItem item : folder.getItems()) {
        if (item.getText().replace("&", "").equals(tab)) {
          folder.setSelection(item);
          return;
        }
      }
    }
    throw new AssertionError("No tab says " + tab);
  }

  /** A mouse event some way along a control, from 0 to 1. */
  public static void mouse(Control control, int type, double along) {
    Event event = new Event();
    event.button = type == SWT.MouseMove ? 0 : 1;
    event.x = (int) (along * control.getSize().x);
    control.notifyListeners(type, event);
  }
}
