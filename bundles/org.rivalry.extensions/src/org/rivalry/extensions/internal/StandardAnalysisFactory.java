package org.rivalry.extensions.internal;

import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.rivalry.charts.run.StandardAnalysis;

/** Gives the registry the enum constant that is named after the colon in {@code plugin.xml}. */
@NonNullByDefault({})
public final class StandardAnalysisFactory
    implements IExecutableExtension, IExecutableExtensionFactory {
  private String constant = "";

  @Override
  public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
    constant = String.valueOf(data);
  }

  @Override
  public Object create() {
    return Enum.valueOf(StandardAnalysis.class, constant);
  }
}
