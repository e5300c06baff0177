package org.rivalry.workbench.editor.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.rivalry.common.BadInputException;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.Reading;
import org.rivalry.experiment.toml.Change;
import org.rivalry.views.work.Failures;
import org.rivalry.workbench.document.EditorPage;
import org.rivalry.workbench.document.ExperimentDocument;
import org.rivalry.workbench.ui.Fonts;
import org.rivalry.workbench.ui.Icons;
import org.rivalry.workbench.ui.Labels;
import org.rivalry.workbench.ui.Palette;
import org.rivalry.workbench.ui.Scrolling;

/** A scrolling page of controls that show an experiment and edit its text. */
abstract class FormPage implements EditorPage {
  /** Of the settings beside a result, in ems. */
  private static final int SETTINGS_WIDTH = 30;

  final ExperimentDocument document;
  final TypedNumbers numbers = new TypedNumbers(Locale.getDefault(Locale.Category.FORMAT));

  /** A grid of two columns: labels and controls. */
  final Composite body;

  private final Runnable typed;
  private final Composite whole;
  private final Composite stack;
  private final StackLayout layers = new StackLayout();
  private final ScrolledComposite scroll;
  private final Composite unavailable;
  private final Label why;
  private final List<Field> fields = new ArrayList<>();
  private final List<KeyField<?>> keyFields = new ArrayList<>();

  /**
   * @param typed called when a field gains or loses typing that is not in the document
   */
  FormPage(Composite parent, ExperimentDocument document, Runnable typed) {
    this.document = document;
    this.typed = typed;
    whole = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0).applyTo(whole);
    whole.setBackground(Palette.of(parent).ground());
    whole.setBackgroundMode(SWT.INHERIT_DEFAULT);
    stack = new Composite(whole, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(stack);
    stack.setLayout(layers);
    scroll = Scrolling.vertical(stack);
    scroll.setShowFocusedControl(true);
    body = new Composite(scroll, SWT.NONE);
    // GTK's scroll bar can lie over the right margin.
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .extendedMargins(12, 18, 10, 10)
        .spacing(8, 5)
        .applyTo(body);
    scroll.setContent(body);
    body.setBackground(Palette.of(body).ground());
    body.setBackgroundMode(SWT.INHERIT_DEFAULT);
    scroll.addListener(SWT.Resize, event -> reflow());
    unavailable = new Composite(stack, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(16, 24).applyTo(unavailable);
    why = new Label(unavailable, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(why);
  }

  /** Shows a draft, in which every faulty value is at its default. */
  abstract void show(Experiment draft, Reading reading);

  @Override
  public final Control control() {
    return whole;
  }

  @Override
  public final boolean hasResult() {
    return whole.getChildren().length > 1;
  }

  /**
   * Scrolling to the first control would take a button from under the click that brought the focus.
   */
  @Override
  public final void setFocus() {
    Point place = scroll.getOrigin();
    whole.setFocus();
    scroll.setOrigin(place);
  }

  /**
   * Narrows the settings to a column, and returns a grid of one column that takes all beside it.
   */
  final Composite createResultArea() {
    int em = body.getFont().getFontData()[0].getHeight() * body.getDisplay().getDPI().y / 72;
    GridDataFactory.fillDefaults().grab(false, true).hint(SETTINGS_WIDTH * em, 1).applyTo(stack);
    GridDataFactory.fillDefaults().applyTo(new Label(whole, SWT.SEPARATOR | SWT.VERTICAL));
    Composite area = new Composite(whole, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(area);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(area);
    return area;
  }

  @Override
  public final void refresh() {
    Reading reading = document.reading();
    Control top = reading.draft().isPresent() ? scroll : unavailable;
    why.setText(
        "This page cannot show the file, for the reason given below. The Source page has its text, and saving loses none of it.");
    try {
      reading
          .draft()
          .map(this::completed)
          .ifPresent(
              draft -> {
                keyFields.forEach(field -> field.show(draft, reading));
                show(draft, reading);
              });
    } catch (BadInputException e) {
      // Values that are each allowed may together give no schedule.
      why.setText(Labels.literal(Failures.advice(e)));
      top = unavailable;
    }
    unavailable.layout();
    if (layers.topControl != top) {
      layers.topControl = top;
      stack.layout();
    }
  }

  @Override
  public final boolean hasPendingInput() {
    return fields.stream().anyMatch(Field::hasPendingInput);
  }

  @Override
  public final void commitInput() {
    List.copyOf(fields).forEach(Field::commit);
  }

  @Override
  public final void discardInput() {
    fields.forEach(Field::discard);
  }

  final Field field(Composite parent, int style, String name) {
    Field field = new Field(parent, style, name, typed);
    fields.add(field);
    field.control().addListener(SWT.Dispose, event -> fields.remove(field));
    return field;
  }

  /** Adds the control for a key, which then follows the document by itself. */
  final <T> KeyField<T> field(Composite parent, Key<T> key) {
    KeyField<T> field = new KeyField<>(this, parent, key);
    keyFields.add(field);
    return field;
  }

  /**
   * The change that gives a key a typed value. Throws {@link BadInputException} if that is at
   * fault.
   */
  final <T> Change change(Key<T> key, String text) {
    return key.change(key.type().read(text, document.context()));
  }

  final void set(Key<?> key, String text) {
    apply(List.of(change(key, text)));
  }

  /** Makes changes in one step, after those that the page proposes. */
  final void apply(List<Change> changes) {
    document.apply(
        Stream.concat(
                proposed().stream()
                    .filter(
                        own -> changes.stream().noneMatch(each -> each.key().equals(own.key()))),
                changes.stream())
            .toList());
  }

  /**
   * What the page shows as chosen though the file does not say so yet. It is written at the first
   * use.
   */
  List<Change> proposed() {
    return List.of();
  }

  /** A draft with what the page proposes. */
  Experiment completed(Experiment draft) {
    return draft;
  }

  /** The experiment with every faulty value at its default. */
  final Experiment draft() {
    return completed(document.reading().draft().orElseThrow());
  }

  final Note note(Composite parent, String help) {
    return new Note(parent, help, this::reflow);
  }

  /** Puts a label in the next cell of a grid, and returns that grid for the control. */
  static Composite labelled(Composite parent, String text) {
    new Label(parent, SWT.NONE).setText(text);
    return parent;
  }

  /** A grid of its own that takes a whole row of its parent's. */
  static Composite group(Composite parent, int columns) {
    Composite group = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(((GridLayout) parent.getLayout()).numColumns, 1)
        .applyTo(group);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 4).applyTo(group);
    return group;
  }

  /** A bold line that takes a whole row of a grid. */
  static void heading(Composite parent, String text) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(text);
    label.setFont(Fonts.derived(label, SWT.BOLD, 0));
    GridDataFactory.fillDefaults()
        .span(((GridLayout) parent.getLayout()).numColumns, 1)
        .indent(0, parent.getChildren().length > 1 ? 14 : 0)
        .applyTo(label);
  }

  /** Scrolls until a control is at the top, or as near it as the page's length allows. */
  final void scrollTo(Control control) {
    scroll.setOrigin(0, control.getDisplay().map(control, body, 0, 0).y - 6);
  }

  /** A small button with a picture. */
  static ToolItem iconButton(Composite parent, String icon, String tip, Runnable action) {
    ToolBar bar = new ToolBar(parent, SWT.FLAT);
    Labels.name(bar, tip);
    ToolItem button = new ToolItem(bar, SWT.PUSH);
    button.setImage(Icons.on(bar, icon));
    button.setToolTipText(tip);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** Adds a box that shows a part of the page, with the fields that few need, and hides that. */
  final Button moreOptions(Composite part) {
    Button box = new Button(group(part.getParent(), 1), SWT.CHECK);
    box.setText("More options");
    part.moveBelow(box.getParent());
    box.addListener(SWT.Selection, event -> reveal(part, box.getSelection()));
    reveal(part, false);
    return box;
  }

  /** Shows a part of the page, or takes it out of the layout. */
  final void reveal(Control part, boolean shown) {
    GridData place = (GridData) part.getLayoutData();
    if (place.exclude == shown) {
      place.exclude = !shown;
      part.setVisible(shown);
      reflow();
    }
  }

  /** Shows cells of a grid, or takes them out. The page must be laid out afterwards. */
  static void include(List<Control> cells, boolean shown) {
    for (Control cell : cells) {
      GridData place = cell.getLayoutData() instanceof GridData own ? own : new GridData();
      place.exclude = !shown;
      cell.setLayoutData(place);
      cell.setVisible(shown);
    }
  }

  /** A push button in the next cell of its parent. */
  static Button button(Composite parent, String text, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** Lays the page out again after something in it has changed its size. */
  final void reflow() {
    int width = scroll.getClientArea().width;
    if (width > 0) {
      scroll.setMinHeight(body.computeSize(width, SWT.DEFAULT, true).y);
      body.layout(true, true);
    }
  }
}
