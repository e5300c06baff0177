package org.rivalry.charts.table;

import org.rivalry.charts.figure.Markup;

/** Text as HTML, in which a user's words stay words. */
public final class Html {
  private Html() {}

  /** {@link Markup}, with its subscripts and superscripts. */
  public static String marked(String markup) {
    StringBuilder html = new StringBuilder();
    for (Markup.Run run : Markup.runs(markup)) {
      html.append(
          switch (run.level()) {
            case BASE -> escaped(run.text());
            case SUBSCRIPT -> "<sub>" + escaped(run.text()) + "</sub>";
            case SUPERSCRIPT -> "<sup>" + escaped(run.text()) + "</sup>";
          });
    }
    return html.toString();
  }

  public static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
