package org.rivalry.views.help;

/**
 * A place in the manual.
 *
 * @param anchor that of a heading, or empty for the page's top
 */
public record ManualPlace(String file, String anchor) {
  /** Reads a link such as {@code statistics.md#anova}. */
  static ManualPlace of(String link) {
    String[] parts = link.split("#", 2);
    return new ManualPlace(parts[0], parts.length > 1 ? parts[1] : "");
  }

  /** Where a link on this page leads. */
  ManualPlace resolve(String link) {
    return of(link.startsWith("#") ? file + link : link);
  }
}
