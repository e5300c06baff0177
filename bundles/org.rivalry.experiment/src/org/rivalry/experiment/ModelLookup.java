package org.rivalry.experiment;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import org.rivalry.common.BadInputException;
import org.rivalry.common.io.Sha256;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Model;
import org.rivalry.equations.ModelFile;
import org.rivalry.equations.ModelTexts;
import org.rivalry.equations.TextModel;

/**
 * Finds the model that an id or a path stands for.
 *
 * @param folder where a relative path starts
 * @param loader gives the model in a file, or throws {@link BadInputException}
 */
public record ModelLookup(Catalogue catalogue, Path folder, Function<Path, TextModel> loader) {
  /** From the working folder, and from disk. */
  public ModelLookup(Catalogue catalogue) {
    this(catalogue, Path.of(""), ModelFile::load);
  }

  public ModelLookup from(Path other) {
    return new ModelLookup(catalogue, other, loader);
  }

  public ModelLookup loading(Function<Path, TextModel> other) {
    return new ModelLookup(catalogue, folder, other);
  }

  /** What stands for a model in a file or a command: its path as that was given, or its id. */
  public static String nameOf(Model model) {
    return model instanceof TextModel typed && !typed.path().isEmpty() ? typed.path() : model.id();
  }

  /**
   * The name of a copy of a model's text. Other text has another name, and is never overwritten.
   */
  public static String fileNameOf(Model model) {
    return model.id()
        + "-"
        + new Sha256().add(ModelTexts.canonical(model.text())).finish().substring(0, 8)
        + "."
        + ModelFile.EXTENSION;
  }

  /** The same model, as one in such a copy, if it came from a file. */
  public static Model copied(Model model) {
    return model instanceof TextModel typed ? typed.at(fileNameOf(model)) : model;
  }

  /** The file that a path stands for, whichever slashes it has. */
  public Path fileOf(String path) {
    return folder.resolve(path.replace('\\', '/')).normalize();
  }

  /** Throws {@link BadInputException}, whose problem names any place in the model's file. */
  public Model find(String name) {
    if (catalogue.models().stream().anyMatch(each -> each.id().equals(name))) {
      return catalogue.model(name);
    }
    try {
      Path file = fileOf(name);
      if (name.toLowerCase(Locale.ROOT).endsWith(".ode")) {
        throw new BadInputException(
            "", "This is XPPAUT's kind of file.", "Convert it with 'rivalry model import'.");
      }
      return ModelFile.isPath(name) || Files.isRegularFile(file)
          ? loader.apply(file).at(name)
          : catalogue.model(name);
    } catch (InvalidPathException e) {
      throw new BadInputException("", "This cannot name a model.", "Check its id or path.");
    } catch (BadInputException e) {
      throw e.place().isEmpty()
          ? e
          : new BadInputException("", e.place() + ": " + e.problem(), e.remedy());
    }
  }
}
