package org.rivalry.launcher;

import java.util.List;

/** The text of a Windows PATH. A change leaves every other entry as it is spelled. */
record SearchPath(String text) {
  SearchPath with(String folder) {
    if (!without(folder).equals(this)) {
      return this;
    }
    // A last semicolon stays last, so that taking the folder off again restores the text.
    return new SearchPath(
        text.isEmpty() ? folder : text.endsWith(";") ? text + folder + ";" : text + ";" + folder);
  }

  SearchPath without(String folder) {
    List<String> kept =
        List.of(text.split(";", -1)).stream()
            .filter(entry -> !entry.replaceAll("\"|\\\\\"?$", "").equalsIgnoreCase(folder))
            .toList();
    return new SearchPath(String.join(";", kept));
  }
}
