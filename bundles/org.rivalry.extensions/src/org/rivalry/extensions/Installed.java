package org.rivalry.extensions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.Bundle;
import org.rivalry.common.BadInputException;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Model;
import org.rivalry.engine.Paradigm;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.importers.Importer;
import org.rivalry.importers.Importers;

/**
 * What the product and its plug-ins offer.
 *
 * @param versions of the product and of each plug-in that contributes, by name
 * @param faults what was skipped; show these to the user
 */
public record Installed(
    Catalogue catalogue, Importers importers, Map<String, String> versions, List<Fault> faults) {
  /** The product's own name among the versions. */
  public static final String PRODUCT = "rivalry";

  /** Reads the running product's registry. Keep the result: each call makes everything anew. */
  public static Installed load() {
    return load(RegistryFactory.getRegistry(), Installed::versionOf);
  }

  static Installed load(IExtensionRegistry registry, Function<String, String> versionOf) {
    Contributions contributions = new Contributions(registry);
    List<Model> models = contributions.load("models", Model.class, Model::id, Installed::check);
    List<Paradigm> paradigms =
        contributions.load(
            "paradigms",
            Paradigm.class,
            Paradigm::id,
            paradigm -> models.stream().limit(1).forEach(model -> Setup.of(model, paradigm)));
    // A plug-in's format may be a kind of text, so it is asked before the built-in ones.
    List<Importer> importers =
        new ArrayList<>(
            contributions.load("importers", Importer.class, Importer::id, Importer::name));
    Collections.reverse(importers);
    Map<String, String> versions = new TreeMap<>();
    for (String plugin : contributions.contributors()) {
      versions.put(plugin.equals(Contributions.HOST) ? PRODUCT : plugin, versionOf.apply(plugin));
    }
    return new Installed(
        new Catalogue(models, paradigms),
        new Importers(importers),
        Collections.unmodifiableMap(versions),
        contributions.faults());
  }

  /** Finds now the faults that would otherwise come up later, far from their cause. */
  private static void check(Model model) {
    Set<String> ids = new HashSet<>();
    for (Parameter parameter : model.parameters()) {
      if (!ids.add(parameter.id()) || parameter.id().equals("paradigm")) {
        throw new BadInputException(
            "", "The name of its parameter '" + parameter.id() + "' is taken.", "");
      }
      parameter.checked(parameter.defaultValue());
    }
    for (Paradigm paradigm : StandardParadigm.values()) {
      Setup setup = Setup.of(model, paradigm);
      setup.parameter(model.roles().maskDrive());
      setup.parameter(model.roles().targetDrive());
      model.dynamics(setup);
    }
  }

  private static String versionOf(String plugin) {
    @Nullable Bundle bundle = Platform.getBundle(plugin);
    return bundle == null ? "unknown" : bundle.getVersion().toString();
  }
}
