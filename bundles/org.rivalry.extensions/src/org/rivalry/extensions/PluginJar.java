package org.rivalry.extensions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.rivalry.common.BadInputException;

/** A plug-in's file, with what its manifest says. */
public record PluginJar(Path file, String id, Version version, Map<String, String> headers) {
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9_][A-Za-z0-9._-]*");
  private static final String REBUILD =
      "Build it as the plug-in guide describes, or ask its author.";

  /** Throws {@link BadInputException}, which names the file, if that is no plug-in. */
  public static PluginJar read(Path file) {
    try {
      if (!Files.isRegularFile(file)) {
        throw new BadInputException(
            "",
            Files.exists(file) ? "This is a folder." : "There is no such file.",
            "Give the path of a plug-in's jar.");
      }
      return unpack(file);
    } catch (IOException e) {
      throw new BadInputException(
          file.toString(),
          Files.isReadable(file) ? "This is not a jar, or it is damaged." : "You may not read it.",
          "Get a new copy of it.");
    } catch (BundleException | IllegalArgumentException e) {
      throw new BadInputException(
          file.toString(), "Its manifest is not valid (" + e.getMessage() + ").", REBUILD);
    } catch (BadInputException e) {
      throw e.at(file.toString());
    }
  }

  /** Its name for people. */
  public String name() {
    String name = headers.getOrDefault(Constants.BUNDLE_NAME, id);
    return name.startsWith("%") ? id : name;
  }

  private static PluginJar unpack(Path file) throws IOException, BundleException {
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    boolean hasExtensions;
    try (ZipFile jar = new ZipFile(file.toFile())) {
      @Nullable ZipEntry manifest = jar.getEntry("META-INF/MANIFEST.MF");
      if (manifest != null) {
        ManifestElement.parseBundleManifest(jar.getInputStream(manifest), headers);
      }
      hasExtensions = jar.getEntry("plugin.xml") != null;
    }
    String key = Constants.BUNDLE_SYMBOLICNAME;
    if (headers.getOrDefault(key, "").isBlank()) {
      throw new BadInputException(
          "", "This jar is not a plug-in: its manifest has no " + key + ".", REBUILD);
    }
    ManifestElement name = ManifestElement.parseHeader(key, headers.get(key))[0];
    if (!ID.matcher(name.getValue()).matches()) {
      throw new BadInputException(
          "", "Its id '" + name.getValue() + "' is not made of letters, digits and dots.", REBUILD);
    }
    if (headers.containsKey(Constants.FRAGMENT_HOST)) {
      throw new BadInputException(
          "", "This jar is a fragment of another bundle, not a plug-in.", REBUILD);
    }
    if (hasExtensions && !"true".equals(name.getDirective(Constants.SINGLETON_DIRECTIVE))) {
      throw new BadInputException(
          "",
          "Its plugin.xml would be ignored.",
          "Add ;singleton:=true to the " + key + " in its manifest.");
    }
    return new PluginJar(
        file,
        name.getValue(),
        Version.parseVersion(headers.get(Constants.BUNDLE_VERSION)),
        headers);
  }
}
