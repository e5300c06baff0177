package org.rivalry.engine;

import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Spelling;

/** The models and paradigms that are installed. */
public record Catalogue(List<Model> models, List<Paradigm> paradigms) {
  public Catalogue {
    models = List.copyOf(models);
    paradigms = List.copyOf(paradigms);
  }

  /** Those that come with the product, for scripts and tests that run without plug-ins. */
  public static Catalogue builtIn() {
    return new Catalogue(
        ServiceLoader.load(Model.class, Model.class.getClassLoader()).stream()
            .map(ServiceLoader.Provider::get)
            .toList(),
        List.of(StandardParadigm.values()));
  }

  /** Throws {@link BadInputException} if none has this id. */
  public Model model(String id) {
    return find("model", id, models, Model::id);
  }

  /** Throws {@link BadInputException} if none has this id. */
  public Paradigm paradigm(String id) {
    return find("paradigm", id, paradigms, Paradigm::id);
  }

  private static <T> T find(String kind, String id, List<T> installed, Function<T, String> idOf) {
    return installed.stream()
        .filter(each -> idOf.apply(each).equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "",
                    "No " + kind + " '" + id + "' is installed.",
                    Spelling.suggest(id, installed.stream().map(idOf).toList())));
  }
}
