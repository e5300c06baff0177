package org.rivalry.workbench.editor.form;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.Reading;
import org.rivalry.experiment.ValueType;

/**
 * The labelled control for a key, with its help or its problem below. It takes whole rows of a grid
 * of two columns.
 */
final class KeyField<T> {
  private final FormPage page;
  private final Key<T> key;
  private final Composite cell;
  private final Note note;
  private final Consumer<Optional<T>> display;
  private Consumer<Boolean> enabler = enabled -> {};

  KeyField(FormPage page, Composite parent, Key<T> key) {
    this.page = page;
    this.key = key;
    ValueType<T> type = key.type();
    boolean ticked = type.control() == ValueType.Control.TICK;
    cell =
        ticked
            ? FormPage.group(parent, 1)
            : new Composite(FormPage.labelled(parent, key.label()), SWT.NONE);
    if (!ticked) {
      GridDataFactory.fillDefaults().grab(true, false).applyTo(cell);
      GridLayoutFactory.fillDefaults().numColumns(type.choices().isEmpty() ? 3 : 1).applyTo(cell);
    }
    note = page.note(parent, key.help());
    display = ticked ? tick() : type.choices().isEmpty() ? text() : list();
  }

  /** Where its control stands, with room for one more. */
  Composite cell() {
    return cell;
  }

  /** Replaces the key's own help. */
  void setHelp(String help) {
    note.setHelp(help);
  }

  /** Greys out a field whose value has no effect now. */
  void setUsed(boolean used) {
    enabler.accept(used || note.hasError());
  }

  void show(Experiment draft, Reading reading) {
    note.showProblemAt(key.path(), reading);
    display.accept(note.hasError() ? Optional.empty() : Optional.of(draft.get(key)));
  }

  private Consumer<Optional<T>> tick() {
    Button box = new Button(cell, SWT.CHECK);
    box.setText(key.label());
    box.addListener(SWT.Selection, event -> page.set(key, String.valueOf(box.getSelection())));
    return value -> box.setSelection(value.equals(Optional.of(true)));
  }

  private Consumer<Optional<T>> list() {
    Map<String, String> choices = key.type().choices();
    Choice<String> list = new Choice<>(cell, key.label(), id -> page.set(key, id));
    return value ->
        list.show(
            List.copyOf(choices.keySet()),
            id -> choices.getOrDefault(id, id),
            id -> value.map(key.type()::text).equals(Optional.of(id)));
  }

  private Consumer<Optional<T>> text() {
    ValueType<T> type = key.type();
    boolean number = type.control() == ValueType.Control.NUMBER;
    Field field = page.field(cell, number ? SWT.RIGHT : SWT.NONE, key.label());
    GridDataFactory.fillDefaults()
        .grab(!number, false)
        .hint(85, SWT.DEFAULT)
        .applyTo(field.control());
    if (!type.unit().isEmpty()) {
      FormPage.labelled(cell, type.unit());
    }
    enabler = field.control()::setEnabled;
    field.onCommit(
        note,
        typed ->
            page.apply(
                List.of(
                    typed.isBlank() ? key.reset() : page.change(key, asInFiles(typed.strip())))));
    return value ->
        field.show(
            value
                .map(type::shown)
                .map(
                    text ->
                        type.control() == ValueType.Control.NUMBERS
                            ? text.replace(",", "; ")
                            : text.replaceAll("\\R", " "))
                .orElse(""));
  }

  /** Any unit may be typed; a bare number is in the one shown. */
  private String asInFiles(String typed) {
    return switch (key.type().control()) {
      case NUMBER -> page.numbers.one(typed).replaceFirst("(?<=[\\d.])$", key.type().unit());
      case NUMBERS -> String.join(",", page.numbers.many(typed));
      default -> typed;
    };
  }
}
