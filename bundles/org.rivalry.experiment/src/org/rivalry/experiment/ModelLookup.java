package org.rivalry.experiment;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import org.rivalry.common.BadInputException;
import org.rivalry.common.io.Sha256;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Model;
import org.rivalry.engine.Paradigm;
import org.rivalry.equations.ModelFile;
import org.rivalry.equations.ModelFormat;
import org.rivalry.equations.ModelTexts;
import org.rivalry.equations.ParadigmFormat;
import org.rivalry.equations.TextModel;
import org.rivalry.equations.TextParadigm;

/**
 * Finds the model or the paradigm that an id or a path stands for.
 *
 * @param folder where a relative path starts
 * @param loader gives the model in a file, or throws {@link BadInputException}
 * @param paradigmLoader the same for a paradigm
 */
public record ModelLookup(
    Catalogue catalogue,
    Path folder,
    Function<Path, TextModel> loader,
    Function<Path, TextParadigm> paradigmLoader) {
  /** From the working folder, and from disk. */
  public ModelLookup(Catalogue catalogue) {
    this(catalogue, Path.of(""), ModelFile::load, ParadigmFormat::load);
  }

  public ModelLookup from(Path other) {
    return new ModelLookup(catalogue, other, loader, paradigmLoader);
  }

  public ModelLookup loading(Function<Path, TextModel> other) {
    return new ModelLookup(catalogue, folder, other, paradigmLoader);
  }

  /** The same with each file's text from elsewhere than the disk. */
  public ModelLookup reading(Function<Path, String> textOf) {
    return loading(file -> ModelFormat.read(textOf.apply(file)).orThrow(file.toString()))
        .loadingParadigms(file -> ParadigmFormat.read(textOf.apply(file)).orThrow(file.toString()));
  }

  public ModelLookup loadingParadigms(Function<Path, TextParadigm> other) {
    return new ModelLookup(catalogue, folder, loader, other);
  }

  /** The same as {@link #nameOf(Model)}. */
  public static String nameOf(Paradigm paradigm) {
    return paradigm instanceof TextParadigm typed && !typed.path().isEmpty()
        ? typed.path()
        : paradigm.id();
  }

  /** What stands for a model in a file or a command: its path as that was given, or its id. */
  public static String nameOf(Model model) {
    return model instanceof TextModel typed && !typed.path().isEmpty() ? typed.path() : model.id();
  }

  /**
   * The name of a copy of a model's text. Other text has another name, and is never overwritten.
   */
  public static String fileNameOf(Model model) {
    return fileNameOf(model.id(), model.text(), ModelFile.EXTENSION);
  }

  public static String fileNameOf(Paradigm paradigm) {
    return fileNameOf(paradigm.id(), paradigm.text(), ParadigmFormat.EXTENSION);
  }

  private static String fileNameOf(String id, String text, String extension) {
    return id
        + "-"
        + new Sha256().add(ModelTexts.canonical(text)).finish().substring(0, 8)
        + "."
        + extension;
  }

  /** The same model, as one in such a copy, if it came from a file. */
  public static Model copied(Model model) {
    return model instanceof TextModel typed ? typed.at(fileNameOf(model)) : model;
  }

  public static Paradigm copied(Paradigm paradigm) {
    return paradigm instanceof TextParadigm typed ? typed.at(fileNameOf(paradigm)) : paradigm;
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
    if (name.toLowerCase(Locale.ROOT).endsWith(".ode")) {
      throw new BadInputException(
          "", "This is XPPAUT's kind of file.", "Convert it with 'rivalry model import'.");
    }
    return placing(
        "model",
        () ->
            ModelFile.isPath(name) || Files.isRegularFile(fileOf(name))
                ? loader.apply(fileOf(name)).at(name)
                : catalogue.model(name));
  }

  /** The same as {@link #find}. */
  public Paradigm paradigm(String name) {
    if (catalogue.paradigms().stream().anyMatch(each -> each.id().equals(name))) {
      return catalogue.paradigm(name);
    }
    return placing(
        "paradigm",
        () ->
            ParadigmFormat.isPath(name) || Files.isRegularFile(fileOf(name))
                ? paradigmLoader.apply(fileOf(name)).at(name)
                : catalogue.paradigm(name));
  }

  private static <T> T placing(String kind, Supplier<T> lookUp) {
    try {
      return lookUp.get();
    } catch (InvalidPathException e) {
      throw new BadInputException("", "This cannot name a " + kind + ".", "Check its id or path.");
    } catch (BadInputException e) {
      throw e.place().isEmpty()
          ? e
          : new BadInputException("", e.place() + ": " + e.problem(), e.remedy());
    }
  }
}
