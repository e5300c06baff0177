package org.rivalry.importers;

import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.rivalry.common.Progress;
import org.rivalry.data.source.DataLoader;
import org.rivalry.data.source.DataSource;
import org.rivalry.data.source.Imported;
import org.rivalry.importers.internal.Limits;

/**
 * Reads files with the first importer that recognises each. A file that fails costs no other.
 *
 * @param installed those of narrow formats first, as delimited text takes any text
 */
public record Importers(List<Importer> installed) implements DataLoader {
  public Importers {
    installed = List.copyOf(installed);
  }

  /** Those that come with the product, for scripts and tests that run without plug-ins. */
  public static Importers builtIn() {
    return new Importers(
        // Named in a resource, since they depend on this package.
        ServiceLoader.load(Importer.class, Importers.class.getClassLoader()).stream()
            .filter(provider -> isBuiltIn(provider.type()))
            .map(ServiceLoader.Provider::get)
            .toList());
  }

  static boolean isBuiltIn(Class<?> importer) {
    return importer.getPackageName().startsWith(Limits.class.getPackageName());
  }

  @Override
  public Imported load(DataSource source, Path base, Progress progress) {
    try (FileSearch search = new FileSearch(progress)) {
      return new StudyImport(installed, search.find(source.paths(), base), progress)
          .perform(source);
    }
  }
}
