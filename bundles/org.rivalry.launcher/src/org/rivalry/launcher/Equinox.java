package org.rivalry.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/** Runs one application in Equinox, from an installation's bundles. */
final class Equinox {
  private static final String FRAMEWORK = "org.eclipse.osgi";
  private static final String STARTER = "org.eclipse.core.runtime.adaptor.EclipseStarter";

  /** The build needs these to write the list of bundles, but they have no work here. */
  private static final Set<String> UNUSED =
      Set.of("org.eclipse.equinox.simpleconfigurator", "org.eclipse.equinox.launcher");

  private final String name;
  private final String application;
  private final Map<String, Integer> startLevels;

  /**
   * @param name tells its saved state from another application's
   * @param startLevels the bundles that are started; the others start when they are first used
   */
  Equinox(String name, String application, Map<String, Integer> startLevels) {
    this.name = name;
    this.application = application;
    this.startLevels = startLevels;
  }

  /** Returns the application's exit status. */
  int run(UserFolders user, Installation installation, String[] arguments)
      throws IOException, ReflectiveOperationException {
    StateArea state = StateArea.open(user.cache(), name + "-" + installation.fingerprint());
    try {
      return run(installation, state, arguments);
    } finally {
      state.discard();
    }
  }

  private int run(Installation installation, StateArea state, String[] arguments)
      throws IOException, ReflectiveOperationException {
    Path framework = describeBundles(installation);
    System.setProperty("osgi.install.area", address(installation.home()));
    System.setProperty("osgi.configuration.area", address(state.folder()));
    System.setProperty("osgi.configuration.area.readOnly", String.valueOf(state.isFinished()));
    System.setProperty("eclipse.application", application);
    System.setProperty("java.awt.headless", "true");
    // For org.rivalry.extensions, which loads just the jars that the state is named after.
    System.setProperty("rivalry.plugin.folders", lines(installation.pluginFolders()));
    System.setProperty("rivalry.plugin.jars", lines(installation.plugins()));

    Class<?> starter = new FrameworkLoader(framework).loadClass(STARTER);
    starter.getMethod("startup", String[].class, Runnable.class).invoke(null, new String[0], null);
    // Handed over here, where Equinox does not take any of them for options of its own.
    Object status = starter.getMethod("run", Object.class).invoke(null, (Object) arguments);
    starter.getMethod("shutdown").invoke(null);
    state.publish();
    return status instanceof Integer code ? code : Start.FAILED;
  }

  /** Tells Equinox what to install, and returns its own jar. */
  private Path describeBundles(Installation installation) throws IOException {
    Optional<Path> framework = Optional.empty();
    StringJoiner list = new StringJoiner(",");
    for (Installation.Bundle bundle : installation.bundles()) {
      if (bundle.name().equals(FRAMEWORK)) {
        framework = Optional.of(bundle.file());
      } else if (!UNUSED.contains(bundle.name())) {
        // By name alone: the list is split at commas and at signs, which a folder's name may hold.
        String entry = "reference:file:".concat(String.valueOf(bundle.file().getFileName()));
        list.add(
            startLevels.containsKey(bundle.name())
                ? entry + "@" + startLevels.get(bundle.name()) + ":start"
                : entry);
      }
    }
    if (framework.isEmpty()) {
      throw new NoSuchFileException(FRAMEWORK);
    }
    System.setProperty("osgi.bundles", list.toString());
    System.setProperty("osgi.framework", address(framework.get()));
    return framework.get();
  }

  /** A path in the form that Equinox reads: a file URL with nothing escaped. */
  static String address(Path path) {
    return "file:".concat(path.toString().replace(File.separatorChar, '/'));
  }

  private static String lines(List<Path> paths) {
    StringJoiner lines = new StringJoiner("\n");
    for (Path path : paths) {
      lines.add(path.toUri().toString());
    }
    return lines.toString();
  }
}
