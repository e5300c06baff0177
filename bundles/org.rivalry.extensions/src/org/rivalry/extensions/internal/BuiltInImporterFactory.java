package org.rivalry.extensions.internal;

import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.rivalry.importers.Importers;

/** Gives the built-in importer whose id follows the colon; their classes are not exported. */
@NonNullByDefault({})
public final class BuiltInImporterFactory
    implements IExecutableExtensionFactory, IExecutableExtension {
  private Object id;

  @Override
  public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
    id = data;
  }

  @Override
  public Object create() {
    return Importers.builtIn().installed().stream()
        .filter(importer -> importer.id().equals(id))
        .findFirst()
        .orElseThrow();
  }
}
