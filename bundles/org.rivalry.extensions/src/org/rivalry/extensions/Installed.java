package org.rivalry.extensions;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IContributor;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.rivalry.charts.analysis.Analysis;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Spelling;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Model;
import org.rivalry.engine.Paradigm;
import org.rivalry.equations.PublishedModel;
import org.rivalry.experiment.ExperimentFormat;
import org.rivalry.experiment.task.Environment;
import org.rivalry.experiment.task.Task;
import org.rivalry.importers.Importer;
import org.rivalry.importers.Importers;

/**
 * What the product and its plug-ins offer.
 *
 * @param versions of the product and of each plug-in in use, by name
 * @param plugins every jar that the plug-in folders held at the start
 */
public record Installed(
    Catalogue catalogue,
    Importers importers,
    List<Analysis> analyses,
    List<Task<?, ?>> tasks,
    Map<String, String> versions,
    List<Plugin> plugins) {
  /** The product's own name among the versions. */
  public static final String PRODUCT = "rivalry";

  /** Plug-ins are loaded once in a process, when they are first asked for. */
  private static final class Running {
    static final Installed INSTALLED = loadPlugins();
  }

  /** What the running product has. */
  public static Installed load() {
    return Running.INSTALLED;
  }

  /** What comes with the product, for commands on a plain class path, and for tests. */
  public static Installed builtIn(String version) {
    return new Installed(
        PublishedModel.addTo(Catalogue.builtIn()),
        Importers.builtIn(),
        List.of(StandardAnalysis.values()),
        Tasks.ALL,
        Map.of(PRODUCT, version),
        List.of());
  }

  /**
   * Tries a jar against the running product before it is installed.
   *
   * @return what it lacks, which a plug-in installed later may yet bring
   * @throws BadInputException if it can never be loaded
   */
  public static Optional<String> vet(PluginJar jar) {
    new PluginLoader(context()).requireNewId(jar);
    return new Needs(context()).unmet(jar);
  }

  /** Throws {@link BadInputException} if none has this id. */
  public Analysis analysis(String id) {
    return analyses.stream()
        .filter(each -> each.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "",
                    "No analysis '" + id + "' is installed.",
                    Spelling.suggest(id, analyses.stream().map(Analysis::id).toList())));
  }

  /** The experiment file, with the sections of all the tasks. */
  public ExperimentFormat format() {
    return new ExperimentFormat(
        catalogue, tasks.stream().flatMap(task -> task.section().stream()).toList());
  }

  public Environment environment() {
    return new Environment(format(), importers, versions);
  }

  /** What is wrong with any plug-in; show these to the user. */
  public List<String> warnings() {
    return plugins.stream().flatMap(plugin -> plugin.warnings().stream()).toList();
  }

  static Installed from(
      IExtensionRegistry registry,
      String version,
      List<Plugin> jars,
      Function<Plugin, Optional<IContributor>> contributorOf) {
    Contributions contributions = new Contributions(registry);
    List<Model> models = contributions.load("models", Model.class, Model::id, Admission::check);
    List<Paradigm> paradigms =
        contributions.load(
            "paradigms",
            Paradigm.class,
            Paradigm::id,
            paradigm -> Admission.check(paradigm, models.get(0)));
    // A plug-in's format may be a kind of text, so it is asked before the built-in ones.
    List<Importer> importers =
        new ArrayList<>(
            contributions.load(
                "importers",
                Importer.class,
                Importer::id,
                importer -> Admission.requireText("name", importer.name())));
    Collections.reverse(importers);
    List<Analysis> analyses =
        contributions.load(
            "analyses",
            Analysis.class,
            Analysis::id,
            analysis -> Admission.requireText("title", analysis.title()));
    List<Plugin> plugins =
        jars.stream()
            .map(
                plugin ->
                    plugin.state() == Plugin.State.LOADED
                        ? contributorOf
                            .apply(plugin)
                            .map(contributor -> contributions.account(plugin, contributor))
                            .orElse(plugin)
                        : plugin)
            .toList();
    Map<String, String> versions = new TreeMap<>();
    plugins.stream()
        .filter(
            plugin ->
                plugin.state() == Plugin.State.LOADED
                    || plugin.state() == Plugin.State.PARTLY_LOADED)
        .forEach(plugin -> versions.put(plugin.id(), plugin.version()));
    versions.put(PRODUCT, version);
    return new Installed(
        PublishedModel.addTo(new Catalogue(models, paradigms)),
        new Importers(importers),
        analyses,
        Tasks.ALL,
        Collections.unmodifiableMap(versions),
        plugins);
  }

  private static Installed loadPlugins() {
    List<Path> files = PluginFolders.jarsAtStart();
    List<Plugin> jars = files.isEmpty() ? List.of() : new PluginLoader(context()).load(files);
    return from(
        RegistryFactory.getRegistry(),
        FrameworkUtil.getBundle(Installed.class).getVersion().toString(),
        jars,
        Installed::contributorOf);
  }

  /** Empty for a jar with no {@code plugin.xml}, such as a library that another plug-in needs. */
  private static Optional<IContributor> contributorOf(Plugin plugin) {
    Bundle bundle = Platform.getBundle(plugin.id());
    return bundle.getEntry("plugin.xml") == null
        ? Optional.empty()
        : Optional.of(ContributorFactoryOSGi.createContributor(bundle));
  }

  /** The runtime's context: this bundle is never started, and so has none. */
  private static BundleContext context() {
    return FrameworkUtil.getBundle(Platform.class).getBundleContext();
  }
}
