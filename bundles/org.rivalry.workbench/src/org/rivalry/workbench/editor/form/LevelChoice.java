package org.rivalry.workbench.editor.form;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.rivalry.engine.Setup;
import org.rivalry.fitting.Fit;
import org.rivalry.fitting.FitKeys;
import org.rivalry.fitting.Split;

/** The part of the Fit page that asks which parameter a factor, such as a drug, has changed. */
final class LevelChoice {
  private final FitPage page;
  private final Composite whole;
  private final Composite which;
  private final Choice<String> factor;
  private final Choice<List<String>> parameters;
  private final Note note;
  private List<String> suggested = List.of();

  LevelChoice(FitPage page, Composite parent) {
    this.page = page;
    whole = FormPage.group(parent, 2);
    factor =
        new Choice<>(
            FormPage.labelled(whole, "Compare"),
            "Compare levels",
            name ->
                set(name, page.fit().per().isEmpty() ? suggested : page.fit().per().parameters()));
    which = FormPage.group(whole, 2);
    parameters =
        new Choice<>(
            FormPage.labelled(which, "Parameter"),
            "What differs",
            ids -> set(page.fit().per().factor(), ids));
    note = page.note(which, "");
  }

  void show(Setup setup, Fit fit, List<String> factors) {
    Split per = fit.per();
    page.reveal(whole, !per.isEmpty() || fit.isLikelihood() && !factors.isEmpty());
    page.reveal(which, !per.isEmpty());
    note.setHelp("Estimated separately for each " + per.factor() + ".");
    suggested = fit.freeIn(setup).stream().limit(1).toList();
    factor.show(
        Stream.concat(Stream.concat(Stream.of(""), factors.stream()), Stream.of(per.factor()))
            .distinct()
            .toList(),
        name -> name.isEmpty() ? "No conditions" : "The levels of " + name,
        per.factor()::equals);
    parameters.show(
        Stream.concat(
                Fit.freeable(setup).map(each -> List.of(each.id())),
                Stream.of(per.parameters()).filter(ids -> !ids.isEmpty()))
            .distinct()
            .toList(),
        ids ->
            ids.stream()
                .map(id -> setup.parameter(id).name() + " (" + id + ")")
                .collect(Collectors.joining(" and ")),
        per.parameters()::equals);
  }

  private void set(String name, List<String> ids) {
    page.apply(
        List.of(name.isEmpty() ? FitKeys.PER.reset() : FitKeys.PER.change(new Split(name, ids))));
  }
}
