package org.rivalry.workbench.data;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Wording;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Preview;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;
import org.rivalry.experiment.DataKeys;
import org.rivalry.workbench.ui.Labels;

/** The controls for the columns, states and units of an import, each showing its guess. */
final class MappingForm {
  private static final String NO_COLUMN = "None";
  private static final List<String> STATES =
      List.of(
          "dominance",
          "suppression",
          "breakthrough",
          "left",
          "right",
          "mixed",
          "ignore",
          "start",
          "end",
          "left:down",
          "left:up",
          "right:down",
          "right:up");
  private static final List<String> ENCODINGS =
      List.of("utf-8", "windows-1252", "macroman", "shift_jis", "gb18030");
  private static final int MOST_CHOICES = 500;

  private final ImportDraft draft;
  private final Map<Role, GuessCombo> roles = new EnumMap<>(Role.class);
  private final Map<Setting, GuessCombo> settings = new EnumMap<>(Setting.class);
  private final Map<String, GuessCombo> states = new LinkedHashMap<>();
  private final ScrolledComposite scroll;
  private final Composite codes;
  private final Text where;
  private final Text drop;
  private final Text by;
  private DataOptions shown = DataOptions.NONE;
  private boolean following;

  MappingForm(Composite parent, ImportDraft draft) {
    this.draft = draft;
    Composite form = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(form);
    Group columns = group(form, "Columns", 4, 460);
    for (Role role : Role.values()) {
      GuessCombo combo =
          new GuessCombo(columns, Wording.capitalised(role.id()), SWT.NONE, this::changed);
      combo.explain(meaning(role));
      roles.put(role, combo);
    }
    scroll = new ScrolledComposite(group(form, "States", 1, 260), SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(scroll);
    scroll.setExpandHorizontal(true);
    scroll.setShowFocusedControl(true);
    codes = new Composite(scroll, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(6, 2).applyTo(codes);
    scroll.setContent(codes);
    Group units = group(form, "Rows and units", 4, 500);
    Stream.of(Setting.values())
        .filter(Setting::affectsImport)
        .forEach(
            setting -> {
              GuessCombo combo =
                  new GuessCombo(
                      units,
                      DataKeys.of(setting).label(),
                      setting.choices().isEmpty() ? SWT.NONE : SWT.READ_ONLY,
                      this::changed);
              combo.explain(DataKeys.of(setting).help());
              settings.put(setting, combo);
            });
    Composite rows = new Composite(form, SWT.NONE);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, false).applyTo(rows);
    GridLayoutFactory.fillDefaults().numColumns(6).applyTo(rows);
    where = text(rows, DataKeys.WHERE.label(), "such as training=false; block!=0");
    drop = text(rows, DataKeys.DROP.label(), "such as correct=0&detected=1; rt<0.2");
    by = text(rows, DataKeys.BY.label(), "such as eye; session");
    follow();
    showStates(Map.of());
  }

  /** Shows the entry's options, unless they came from this form. */
  void follow() {
    DataOptions options = draft.source().options();
    if (options.equals(shown)) {
      return;
    }
    shown = options;
    following = true;
    roles.forEach(
        (role, combo) ->
            combo.set(
                "".equals(options.columns().get(role))
                    ? NO_COLUMN
                    : options.columns().getOrDefault(role, "")));
    settings.forEach((setting, combo) -> combo.set(options.text(setting)));
    states.forEach((code, combo) -> combo.set(options.states().getOrDefault(code, "")));
    Map.of(where, options.where(), drop, options.drop(), by, options.by())
        .forEach(
            (field, items) ->
                field.setText(
                    items.stream().map(String::valueOf).collect(Collectors.joining("; "))));
    following = false;
  }

  /** Shows the guesses for one file, and the codes of all. */
  void show(Preview preview) {
    List<String> choices =
        Stream.concat(Stream.of(NO_COLUMN), preview.choices().stream().limit(MOST_CHOICES))
            .toList();
    roles.forEach(
        (role, combo) -> combo.show(preview.columns().getOrDefault(role, ""), choices, false));
    settings.forEach(
        (setting, combo) ->
            combo.show(
                preview.settings().getOrDefault(setting, ""),
                switch (setting) {
                  case ENCODING -> ENCODINGS;
                  case SHEET -> preview.sheets();
                  default -> setting.choices();
                },
                false));
    Map<String, String> found = new LinkedHashMap<>();
    draft
        .outcome()
        .imported()
        .files()
        .forEach(
            file ->
                file.preview()
                    .states()
                    .forEach(
                        (code, state) ->
                            found.merge(
                                code, state, (one, other) -> other.isEmpty() ? other : one)));
    showStates(found);
  }

  private void showStates(Map<String, String> found) {
    Map<String, String> given = draft.source().options().states();
    List<String> all =
        Stream.concat(
                found.keySet().stream()
                    .map(
                        code ->
                            given.keySet().stream()
                                .filter(code::equalsIgnoreCase)
                                .findFirst()
                                .orElse(code)),
                given.keySet().stream())
            .distinct()
            .limit(MOST_CHOICES)
            .toList();
    if (all.isEmpty() || !Set.copyOf(all).equals(states.keySet())) {
      states.clear();
      Stream.of(codes.getChildren()).forEach(Control::dispose);
      all.forEach(code -> states.put(code, new GuessCombo(codes, code, SWT.NONE, this::changed)));
      states.forEach((code, combo) -> combo.set(given.getOrDefault(code, "")));
      if (all.isEmpty()) {
        new Label(codes, SWT.NONE).setText("No codes to name.");
      }
      codes.setSize(scroll.getClientArea().width, codes.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
      codes.layout();
    }
    states.forEach(
        (code, combo) -> {
          combo.explain("What " + code + " stands for. You may type a name of your own.");
          combo.show(
              found.getOrDefault(code, ""),
              STATES,
              "".equals(found.get(code)) && combo.value().isEmpty());
        });
  }

  private void changed() {
    if (following) {
      return;
    }
    try {
      shown = options();
      draft.setOptions(shown);
    } catch (BadInputException e) {
      draft.refuse(e.problem() + " " + e.remedy());
    }
  }

  private DataOptions options() {
    DataOptions options =
        new DataOptions(
                Map.of(), Map.of(), List.of(), List.of(), draft.source().options().settings())
            .withFacts(draft.source().options().facts())
            .withStrict(draft.source().options().strict());
    for (Role role : Role.values()) {
      String name = roles.get(role).value();
      options =
          name.isEmpty() ? options : options.withColumn(role, name.equals(NO_COLUMN) ? "" : name);
    }
    for (Map.Entry<String, GuessCombo> code : states.entrySet()) {
      String state = code.getValue().value();
      options = state.isEmpty() ? options : options.withState(code.getKey(), state);
    }
    for (Map.Entry<Setting, GuessCombo> setting : settings.entrySet()) {
      options = options.with(setting.getKey(), setting.getValue().value());
    }
    return options.withWhere(items(where)).withDrop(items(drop)).withBy(items(by));
  }

  private static List<String> items(Text field) {
    return Stream.of(field.getText().split(";")).filter(item -> !item.isBlank()).toList();
  }

  private Text text(Composite parent, String name, String example) {
    new Label(parent, SWT.NONE).setText(name);
    Text text = new Text(parent, SWT.BORDER);
    Labels.name(text, name);
    text.setMessage(example);

    text.addListener(SWT.Modify, event -> changed());
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(text);
    return text;
  }

  private static Group group(Composite parent, String title, int columns, int width) {
    Group group = new Group(parent, SWT.NONE);
    group.setText(title);
    GridLayoutFactory.fillDefaults().numColumns(columns).margins(5, 4).spacing(6, 2).applyTo(group);
    GridDataFactory.fillDefaults().grab(true, false).hint(width, SWT.DEFAULT).applyTo(group);
    return group;
  }

  private static String meaning(Role role) {
    return switch (role) {
      case PARTICIPANT ->
          "Whose trial it is. Without a column, the file's name says. You can also type file:name, file:folder, or file:1 for the first part of the name.";
      case TRIAL -> "What tells trials apart. Type several columns with commas between.";
      case CONDITION -> "What the trials are grouped and compared by.";
      case STATE ->
          "The percept or key. For sampled buttons, type their columns with commas between.";
      case TIME -> "When a period begins, a report is made or a sample is taken.";
      case DURATION ->
          "A period's length, or a breakthrough time. If each percept has a column, type them with commas between.";
      case END -> "When a period ends or a key is released.";
      case ACTION -> "Whether a key goes down or up.";
      case CONTRAST -> "The target's contrast at a report.";
      case RATE -> "How fast the contrast changes, in dB/s.";
      case CUT -> "Whether the trial's end cut the period short.";
      case CORRECT -> "Whether the answer was right. Trials with a wrong one are left out.";
      case INDEX -> "The number of a period in its trial. A trial begins where it starts again.";
      case LENGTH -> "How long the trial lasts. A period that reaches it is cut.";
    };
  }
}
