package org.rivalry.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.security.SecureClassLoader;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Loads Equinox from its jar without checking the jar's signature, as Equinox loads every other
 * bundle. The check would slow each command, and nothing here asks who the signer is.
 */
@NonNullByDefault({})
final class FrameworkLoader extends SecureClassLoader {
  static {
    registerAsParallelCapable();
  }

  private final ZipFile jar;
  private final CodeSource source;

  FrameworkLoader(Path file) throws IOException {
    super(ClassLoader.getPlatformClassLoader());
    jar = new ZipFile(file.toFile());
    source = new CodeSource(file.toUri().toURL(), (CodeSigner[]) null);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    ZipEntry entry = jar.getEntry(name.replace('.', '/').concat(".class"));
    if (entry == null) {
      throw new ClassNotFoundException(name);
    }
    try (InputStream in = jar.getInputStream(entry)) {
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length, source);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  @Override
  protected URL findResource(String name) {
    ZipEntry entry = jar.getEntry(name);
    try {
      return entry == null
          ? null
          : new URL("jar", "", -1, source.getLocation() + "!/" + name, new Reader(entry));
    } catch (MalformedURLException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  protected Enumeration<URL> findResources(String name) {
    URL found = findResource(name);
    return Collections.enumeration(found == null ? List.of() : List.of(found));
  }

  private final class Reader extends URLStreamHandler {
    private final ZipEntry entry;

    Reader(ZipEntry entry) {
      this.entry = entry;
    }

    @Override
    protected URLConnection openConnection(URL address) {
      return new URLConnection(address) {
        @Override
        public void connect() {}

        @Override
        public InputStream getInputStream() throws IOException {
          return jar.getInputStream(entry);
        }
      };
    }
  }
}
