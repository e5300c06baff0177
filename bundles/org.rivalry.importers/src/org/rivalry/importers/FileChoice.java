package org.rivalry.importers;

import java.io.IOException;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.TextEncoding;
import org.rivalry.importers.internal.bids.BidsLayout;

/** Says which files of one folder or zip hold no reports. */
final class FileChoice {
  private static final Pattern NOT_REPORTS =
      Pattern.compile(
          "(?i)(^|/)(readme|licen[cs]e|changes|participants\\.tsv|[^/]*_(scans|sessions)\\.tsv)"
              + "(\\.\\w+)?$|\\.(md|ya?ml|toml|xml|rivalry|py|pyc|ipynb|m|asv|mlx|r|rmd|rproj"
              + "|js|css|html?|sh|pdf|docx?|pptx?|rtf|png|jpe?g|gif|svg|tiff?|bmp|fig|wav|mp4|log"
              + "|psydat|psyexp|ini|cfg|qmd|jl|tex|bib|eps|avi|mov|m4v|mp3|edf|nii|nii\\.gz)$");
  private static final Pattern JSON = Pattern.compile("(?i)\\.json$");
  private static final Pattern JSPSYCH =
      Pattern.compile("\"(trial_index|time_elapsed)\\\\?\"\\s*:\\s*\\\\?\"?\\d");

  /** A first screen may hold a picture. */
  private static final int JSON_BYTES_SEARCHED = 4 << 20;

  /** Opens the file in question. */
  interface Content {
    SourceFile open() throws IOException;
  }

  private final Set<String> locations;
  private final BidsLayout bids;

  FileChoice(Set<String> locations, Predicate<String> exists) {
    this.locations = locations;
    this.bids = new BidsLayout(locations, exists);
  }

  /** Whether its name alone does not decide. */
  static boolean looksInto(String location) {
    return JSON.matcher(location).find();
  }

  /** Empty if it is to be read. */
  String whySkipped(String location, Content content) {
    String why = bids.whySkipped(location);
    if (!why.isEmpty()) {
      return why;
    }
    if (NOT_REPORTS.matcher(location).find()) {
      return "Not read: its name is that of a document, a script or a picture.";
    }
    if (!looksInto(location)) {
      return "";
    }
    if (locations.contains(JSON.matcher(location).replaceFirst(".csv"))) {
      return "Not read: the CSV file of the same name is.";
    }
    return mayBeJsPsych(content)
        ? ""
        : "Not read: it is JSON, but not jsPsych's. Name the file to read it.";
  }

  private static boolean mayBeJsPsych(Content content) {
    try {
      byte[] head = content.open().head(JSON_BYTES_SEARCHED);
      return JSPSYCH.matcher(new String(head, TextEncoding.of(head).charset())).find();
    } catch (IOException | BadInputException e) {
      // Reading it will fail again, and say why.
      return true;
    }
  }
}
