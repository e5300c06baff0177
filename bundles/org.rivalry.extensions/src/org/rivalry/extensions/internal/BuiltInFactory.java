package org.rivalry.extensions.internal;

import java.util.List;
import java.util.function.Function;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.rivalry.charts.analysis.Analysis;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.extensions.StandardAnalysis;
import org.rivalry.importers.Importer;
import org.rivalry.importers.Importers;

/**
 * Gives the registry what is built in but has no public constructor. The element's name says the
 * kind, and the id follows the colon in {@code plugin.xml}.
 */
@NonNullByDefault({})
public final class BuiltInFactory implements IExecutableExtensionFactory, IExecutableExtension {
  private String kind = "";
  private String id = "";

  @Override
  public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
    kind = element.getName();
    id = String.valueOf(data);
  }

  @Override
  public Object create() {
    return switch (kind) {
      case "paradigm" -> find(List.of(StandardParadigm.values()), StandardParadigm::id);
      case "importer" -> find(Importers.builtIn().installed(), Importer::id);
      case "analysis" -> find(List.of(StandardAnalysis.values()), Analysis::id);
      default -> throw new IllegalArgumentException("No " + kind + " is built in");
    };
  }

  private <T> T find(List<T> all, Function<T, String> idOf) {
    return all.stream().filter(each -> idOf.apply(each).equals(id)).findFirst().orElseThrow();
  }
}
