package org.rivalry.workbench.projects;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.osgi.framework.FrameworkUtil;

/**
 * A project that ships with the product.
 *
 * @param id its folder's name
 * @param title the heading of its README
 * @param summary the first paragraph of its README
 */
public record Example(String id, String title, String summary) {
  private static final String FOLDER = "/projects/";
  private static final String FIRST = "baseline";

  /** All of them, the paper's baseline first. */
  public static List<Example> all() throws IOException {
    List<Example> examples = new ArrayList<>();
    for (URL readme : entries(FOLDER, "README.md")) {
      try (InputStream in = readme.openStream()) {
        String[] paragraphs = new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n\n");
        examples.add(
            new Example(
                readme.getPath().substring(FOLDER.length()).split("/")[0],
                paragraphs[0].replaceFirst("^# ", ""),
                paragraphs[1].strip().replace('\n', ' ')));
      }
    }
    examples.sort(
        Comparator.<Example, Boolean>comparing(each -> !each.id().equals(FIRST))
            .thenComparing(Example::id));
    return examples;
  }

  /** Puts every example in the workspace, and returns the folder of the first. */
  public static Path installAll() throws IOException, CoreException {
    for (Example example : all()) {
      Path folder = Projects.home().resolve(example.id());
      Projects.add(Files.exists(folder) ? folder : NewFolder.project(folder, example::copyInto));
    }
    return Projects.home().resolve(FIRST);
  }

  void copyInto(Path folder) throws IOException {
    String prefix = FOLDER + id + "/";
    for (URL entry : entries(prefix, "*")) {
      if (!entry.getPath().endsWith("/")) {
        Path file = folder.resolve(entry.getPath().substring(prefix.length()));
        Files.createDirectories(file.getParent());
        try (InputStream in = entry.openStream()) {
          Files.copy(in, file);
        }
      }
    }
  }

  private static List<URL> entries(String folder, String pattern) {
    return Collections.list(
        FrameworkUtil.getBundle(Example.class).findEntries(folder, pattern, true));
  }
}
