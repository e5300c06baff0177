package org.rivalry.workbench.ui;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;

/** The pictures in the bundle's icons folder. */
public final class Icons {
  private Icons() {}

  public static ImageDescriptor named(String file) {
    return ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + file).orElseThrow();
  }

  /** An image that is disposed with a control. */
  public static Image on(Control owner, String file) {
    return JFaceResources.managerFor(owner).create(named(file));
  }
}
