package org.rivalry.workbench.document;

import java.nio.file.Path;
import java.util.Optional;
import org.rivalry.common.BadInputException;
import org.rivalry.engine.Setup;
import org.rivalry.equations.ModelFile;
import org.rivalry.equations.ModelFormat;
import org.rivalry.equations.ModelReading;
import org.rivalry.equations.ModelTexts;
import org.rivalry.equations.ParadigmFormat;
import org.rivalry.equations.PublishedParadigm;
import org.rivalry.equations.TextModel;
import org.rivalry.equations.TextParadigm;
import org.rivalry.experiment.ModelLookup;
import org.rivalry.experiment.Project;
import org.rivalry.experiment.toml.Change;

/** The two things that an experiment may take from a file of their own. */
public enum DefinitionKind {
  MODEL(ModelFile.EXTENSION, Project.MODELS, "equations"),
  PARADIGM(ParadigmFormat.EXTENSION, Project.PARADIGMS, "phases");

  private final String id;
  private final String folder;
  private final String content;

  DefinitionKind(String id, String folder, String content) {
    this.id = id;
    this.folder = folder;
    this.content = content;
  }

  /** What it is called, which is also the extension of its files. */
  public String id() {
    return id;
  }

  /** Its folder in a project. */
  public String folder() {
    return folder;
  }

  /** What its text holds. */
  public String content() {
    return content;
  }

  public DefinitionReading read(String text) {
    if (this == MODEL) {
      ModelReading reading = ModelFormat.read(text);
      return new DefinitionReading(reading.model(), Optional.empty(), reading.problems());
    }
    ParadigmFormat.Reading reading = ParadigmFormat.read(text);
    return new DefinitionReading(Optional.empty(), reading.paradigm(), reading.problems());
  }

  /** The id or the path that stands for a setup's in an experiment. */
  public String nameIn(Setup setup) {
    return this == MODEL ? ModelLookup.nameOf(setup.model()) : ModelLookup.nameOf(setup.paradigm());
  }

  /** Whether a setup's comes from a file. */
  public boolean isFileIn(Setup setup) {
    return this == MODEL
        ? setup.model() instanceof TextModel
        : setup.paradigm() instanceof TextParadigm;
  }

  /** Throws {@link BadInputException} if a setup's is a plug-in's, in Java. */
  public String textIn(Setup setup) {
    return this == MODEL
        ? ModelTexts.require(setup.model())
        : PublishedParadigm.textOf(setup.paradigm())
            .orElseThrow(
                () ->
                    new BadInputException(
                        "",
                        "This paradigm is written in Java, and has no phases as text.",
                        "See the source of its plug-in."));
  }

  public Change change(String name) {
    return this == MODEL ? Change.model(name) : Change.paradigm(name);
  }

  String textOf(Path file) {
    return this == MODEL ? ModelFile.textOf(file) : ParadigmFormat.textOf(file);
  }
}
