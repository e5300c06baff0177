package org.rivalry.extensions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.FrameworkWiring;
import org.rivalry.common.BadInputException;

/** Installs plug-in jars into the running framework, and says why any could not be used. */
final class PluginLoader {
  /** Begins a plug-in's location, to tell it from the product's own bundles. */
  private static final String LOCATION = "plugin:";

  private final BundleContext context;

  PluginLoader(BundleContext context) {
    this.context = context;
  }

  /**
   * Of jars with one id, those of the first folder win, and of them the newest.
   *
   * @param files in the order of their folders
   */
  List<Plugin> load(List<Path> files) {
    Map<Path, Plugin> plugins = new HashMap<>();
    Map<String, PluginJar> chosen = new LinkedHashMap<>();
    for (Path file : files) {
      try {
        PluginJar jar = PluginJar.read(file);
        plugins.put(file, Plugin.of(jar, Plugin.State.SUPERSEDED));
        chosen.merge(jar.id(), jar, PluginLoader::preferred);
      } catch (BadInputException e) {
        plugins.put(file, Plugin.unreadable(file, e));
      }
    }
    Map<PluginJar, Bundle> installed = new LinkedHashMap<>();
    for (PluginJar jar : chosen.values()) {
      Plugin plugin = Plugin.of(jar, Plugin.State.LOADED);
      try {
        requireNewId(jar);
        installed.put(jar, install(jar));
        plugins.put(jar.file(), plugin);
      } catch (BadInputException e) {
        plugins.put(jar.file(), plugin.notLoaded(e.problem() + " " + e.remedy()));
      } catch (IOException | BundleException e) {
        plugins.put(
            jar.file(),
            plugin.notLoaded(
                "It could not be installed ("
                    + Objects.requireNonNullElse(e.getCause(), e).getMessage()
                    + "). Check the free space of your cache folder, or ask its author."));
      }
    }
    resolve(installed)
        .forEach(
            (jar, why) ->
                plugins.put(jar.file(), Plugin.of(jar, Plugin.State.LOADED).notLoaded(why)));
    return files.stream().distinct().map(plugins::get).toList();
  }

  /** Throws {@link BadInputException} if the jar would take the place of a part of the product. */
  void requireNewId(PluginJar jar) {
    for (Bundle bundle : context.getBundles()) {
      if (jar.id().equals(bundle.getSymbolicName()) && !bundle.getLocation().startsWith(LOCATION)) {
        throw new BadInputException(
            jar.file().toString(),
            "Its id " + jar.id() + " is that of a part of Rivalry Workbench.",
            "It is not needed; if it is your own, give it another id.");
      }
    }
  }

  private static PluginJar preferred(PluginJar first, PluginJar later) {
    boolean beside = Objects.equals(first.file().getParent(), later.file().getParent());
    return beside && later.version().compareTo(first.version()) > 0 ? later : first;
  }

  /** Equinox keeps a copy, so the file can be replaced or removed while this process runs. */
  private Bundle install(PluginJar jar) throws IOException, BundleException {
    @Nullable Bundle known = context.getBundle(LOCATION + jar.id());
    return known != null
        ? known
        : context.installBundle(LOCATION + jar.id(), Files.newInputStream(jar.file()));
  }

  /** Returns the reason for each jar that stays unresolved. */
  private Map<PluginJar, String> resolve(Map<PluginJar, Bundle> installed) {
    List<Bundle> waiting =
        installed.values().stream()
            .filter(bundle -> bundle.getState() == Bundle.INSTALLED)
            .toList();
    Map<PluginJar, String> reasons = new HashMap<>();
    if (!waiting.isEmpty()
        && !context.getBundle(0).adapt(FrameworkWiring.class).resolveBundles(waiting)) {
      installed.forEach(
          (jar, bundle) -> {
            if (bundle.getState() == Bundle.INSTALLED) {
              reasons.put(
                  jar,
                  new Needs(context)
                      .unmet(jar)
                      .orElse(
                          "The packages it uses conflict with those of another plug-in. Remove one of the two, or ask its author."));
            }
          });
    }
    return reasons;
  }
}
