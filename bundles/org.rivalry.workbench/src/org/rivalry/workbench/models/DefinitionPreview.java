package org.rivalry.workbench.models;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.ui.IEditorReference;
import org.rivalry.common.text.Wording;
import org.rivalry.engine.Model;
import org.rivalry.engine.Paradigm;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.equations.TextModel;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Reading;
import org.rivalry.experiment.task.LoadedData;
import org.rivalry.extensions.Installed;
import org.rivalry.views.ExperimentSource;
import org.rivalry.views.work.KeyLabels;
import org.rivalry.workbench.document.DefinitionFiles;
import org.rivalry.workbench.document.DefinitionKind;
import org.rivalry.workbench.document.ExperimentPart;
import org.rivalry.workbench.ui.Banner;

/**
 * What is shown of a model or a paradigm while its editor is in front: an open experiment that uses
 * it, or else its own values.
 */
final class DefinitionPreview implements ExperimentSource {
  /** One thing that the charts can show. */
  sealed interface Content {
    String label();
  }

  record InExperiment(ExperimentPart editor) implements Content {
    @Override
    public String label() {
      List<String> given =
          editor.document().reading().draft().stream()
              .flatMap(draft -> draft.given().keySet().stream())
              .toList();
      return editor.getTitle()
          + (given.isEmpty() ? "" : ", which sets " + Wording.abridged(given, 4, ", "));
    }
  }

  record Alone(Paradigm paradigm) implements Content {
    @Override
    public String label() {
      return "Its default values: " + paradigm.title();
    }
  }

  record OnModel(Model model) implements Content {
    @Override
    public String label() {
      return "Its default values: " + model.title();
    }
  }

  private final DefinitionEditor editor;
  private final Installed installed = Installed.load();
  private final LoadedData noData = new LoadedData(installed.importers(), Path.of(""));
  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private Optional<Content> chosen = Optional.empty();
  private boolean usesStimulus = true;
  private Model lastModel = installed.catalogue().models().get(0);

  DefinitionPreview(DefinitionEditor editor) {
    this.editor = editor;
  }

  /** The open experiments that use the file come first. */
  List<Content> contents() {
    List<Content> all = new ArrayList<>();
    for (IEditorReference each : editor.getSite().getPage().getEditorReferences()) {
      if ((Object) each.getEditor(false) instanceof ExperimentPart open
          && editor
              .file()
              .map(file -> DefinitionFiles.isUsedBy(open.document(), editor.kind(), file))
              .orElseGet(() -> editor.usesBuiltIn(open))) {
        all.add(new InExperiment(open));
      }
    }
    if (editor.kind() == DefinitionKind.MODEL) {
      installed.catalogue().paradigms().forEach(paradigm -> all.add(new Alone(paradigm)));
    } else {
      installed.catalogue().models().forEach(model -> all.add(new OnModel(model)));
    }
    return all;
  }

  Content content() {
    List<Content> all = contents();
    if (all.get(0) instanceof OnModel) {
      return chosen.filter(all::contains).orElseGet(() -> new OnModel(suitableModel()));
    }
    return chosen
        .filter(all::contains)
        .orElse(
            usesStimulus || all.get(0) instanceof InExperiment
                ? all.get(0)
                : new Alone(StandardParadigm.RIVALRY));
  }

  /** One that has the parameters which the paradigm names: the last one shown, if it does. */
  private Model suitableModel() {
    return Stream.concat(Stream.of(lastModel), installed.catalogue().models().stream())
        .filter(
            model -> editor.reading().paradigm().flatMap(each -> each.problemWith(model)).isEmpty())
        .findFirst()
        .orElse(lastModel);
  }

  /** The model on which a paradigm is shown. An experiment that cannot be read has its last one. */
  Model model() {
    lastModel =
        content() instanceof OnModel on
            ? on.model()
            : host()
                .flatMap(ExperimentSource::experiment)
                .map(each -> each.setup().model())
                .orElse(lastModel);
    return lastModel;
  }

  /** Why the experiment that is shown no longer suits the text, as after a parameter has gone. */
  Optional<Banner.Notice> mismatch() {
    if (!editor.reading().isValid() || !(content() instanceof InExperiment in)) {
      return Optional.empty();
    }
    Reading reading = in.editor().document().reading();
    return reading.problems().stream()
        .filter(reading::blocksAll)
        .findFirst()
        .map(
            first ->
                new Banner.Notice(
                    true,
                    "In " + in.editor().getTitle() + ": " + KeyLabels.spell(first.message()),
                    "Go there",
                    () -> {
                      editor.getSite().getPage().activate(in.editor());
                      in.editor().showPage("Source");
                    }));
  }

  void choose(Content content) {
    chosen = Optional.of(content);
    announce();
  }

  void announce() {
    usesStimulus = editor.reading().model().map(TextModel::usesStimulus).orElse(usesStimulus);
    listeners.forEach(Runnable::run);
  }

  @Override
  public Optional<Experiment> experiment() {
    if (content() instanceof OnModel on) {
      return editor
          .reading()
          .paradigm()
          .filter(each -> each.problemWith(on.model()).isEmpty())
          .map(paradigm -> Experiment.of(on.model(), paradigm));
    }
    return content() instanceof Alone alone
        ? editor.reading().model().map(model -> Experiment.of(model, alone.paradigm()))
        : host().flatMap(ExperimentSource::experiment);
  }

  @Override
  public LoadedData data() {
    return host().map(ExperimentSource::data).orElse(noData);
  }

  @Override
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  @Override
  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  @Override
  public void setParameters(Map<String, Double> values) {
    host().ifPresentOrElse(host -> host.setParameters(values), () -> editor.setValues(values));
    announce();
  }

  @Override
  public void beginGesture() {
    host().ifPresentOrElse(ExperimentSource::beginGesture, editor.history()::beginCompoundChange);
  }

  @Override
  public void endGesture() {
    host().ifPresentOrElse(ExperimentSource::endGesture, editor.history()::endCompoundChange);
  }

  private Optional<ExperimentSource> host() {
    return editor.shownExperiment().map(ExperimentPart::document);
  }
}
