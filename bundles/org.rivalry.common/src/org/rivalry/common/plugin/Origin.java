package org.rivalry.common.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Finds the plug-in that an object's class came from. */
public final class Origin {
  private static final String OWN_BUNDLES = "org.rivalry.";

  /** Each class's answer is kept, as finding it reads a manifest. */
  private static final ClassValue<String> PLUGINS =
      new ClassValue<>() {
        @Override
        protected String computeValue(@NonNullByDefault({}) Class<?> type) {
          return type.getName().startsWith(OWN_BUNDLES) ? "" : bundleOf(type);
        }
      };

  private Origin() {}

  /** The plug-in's id; empty for what is built in, and for anything on a plain class path. */
  public static String pluginOf(Object made) {
    return PLUGINS.get(made.getClass());
  }

  private static String bundleOf(Class<?> type) {
    @Nullable URL manifest = type.getResource("/META-INF/MANIFEST.MF");
    // Only a bundle's class loader is sure to find its own manifest first.
    if (manifest == null || !manifest.getProtocol().equals("bundleresource")) {
      return "";
    }
    try (InputStream in = manifest.openStream()) {
      String header =
          new java.util.jar.Manifest(in).getMainAttributes().getValue("Bundle-SymbolicName");
      return Objects.toString(header, "").split(";")[0].strip();
    } catch (IOException e) {
      return "";
    }
  }
}
