package org.rivalry.equations;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Dynamics;
import org.rivalry.engine.Model;
import org.rivalry.engine.Paradigm;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Population;
import org.rivalry.engine.Roles;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Variable;

/** The models from the literature that come as text. Each is read when it is first used. */
public enum PublishedModel implements Model {
  SHPIRO_2007("shpiro2007", "Shpiro et al. (2007), adaptation"),
  SHPIRO_2009("shpiro2009", "Shpiro et al. (2009), adaptation with noise"),
  MORENO_BOTE_2007("moreno-bote2007", "Moreno-Bote et al. (2007), double well"),
  NOEST_2007("noest2007", "Noest et al. (2007), always on"),
  LI_2017("li2017", "Li et al. (2017), attention");

  private final String id;
  private final String title;
  private volatile @Nullable TextModel compiled;

  PublishedModel(String id, String title) {
    this.id = id;
    this.title = title;
  }

  /**
   * A catalogue with these and each {@link PublishedParadigm} after its own. A plug-in keeps an id
   * that it shares with one.
   */
  public static Catalogue addTo(Catalogue catalogue) {
    return new Catalogue(
        joined(catalogue.models(), List.of(values()), Model::id),
        joined(catalogue.paradigms(), List.of(PublishedParadigm.values()), Paradigm::id));
  }

  private static <T> List<T> joined(List<T> first, List<T> more, Function<T, String> idOf) {
    List<String> taken = first.stream().map(idOf).toList();
    return Stream.concat(
            first.stream(), more.stream().filter(each -> !taken.contains(idOf.apply(each))))
        .toList();
  }

  /** The text that comes with the product under an id. */
  static Optional<String> shippedText(String id) {
    return resource(id + "." + ModelFile.EXTENSION);
  }

  static Optional<String> resource(String name) {
    try (InputStream in = PublishedModel.class.getResourceAsStream(name)) {
      return in == null
          ? Optional.empty()
          : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String text() {
    return compiled().text();
  }

  @Override
  public List<Parameter> parameters() {
    return compiled().parameters();
  }

  @Override
  public List<Variable> variables() {
    return compiled().variables();
  }

  @Override
  public int rateOf(Population population) {
    return compiled().rateOf(population);
  }

  @Override
  public Roles roles() {
    return compiled().roles();
  }

  @Override
  public Dynamics dynamics(Setup setup) {
    return compiled().dynamics(setup);
  }

  TextModel compiled() {
    TextModel model = compiled;
    if (model == null) {
      model = ModelFormat.read(shippedText(id).orElseThrow()).orThrow(id);
      compiled = model;
    }
    return model;
  }
}
