package org.rivalry.workbench.models;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IEncodedStorage;
import org.eclipse.core.resources.IStorage;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IStorageEditorInput;
import org.rivalry.workbench.document.DefinitionKind;
import org.rivalry.workbench.ui.Icons;

/**
 * The text of a model or a paradigm that comes with the product, as an editor's input that cannot
 * be changed.
 */
@NonNullByDefault({})
record BuiltInInput(DefinitionKind kind, String id, String text)
    implements IStorageEditorInput, IEncodedStorage {
  @Override
  public IStorage getStorage() {
    return this;
  }

  @Override
  public InputStream getContents() {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public String getCharset() {
    return StandardCharsets.UTF_8.name();
  }

  @Override
  public String getName() {
    return id;
  }

  @Override
  public String getToolTipText() {
    return "The " + kind.content() + " of " + id;
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icons.named(kind.id() + ".svg");
  }

  @Override
  public boolean isReadOnly() {
    return true;
  }

  @Override
  public boolean exists() {
    return true;
  }

  @Override
  public IPath getFullPath() {
    return null;
  }

  @Override
  public IPersistableElement getPersistable() {
    return null;
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return Platform.getAdapterManager().getAdapter(this, type);
  }
}
