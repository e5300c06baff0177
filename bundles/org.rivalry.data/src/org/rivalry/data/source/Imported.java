package org.rivalry.data.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.KeyRef;
import org.rivalry.common.text.Message;
import org.rivalry.common.text.Wording;
import org.rivalry.data.DataSet;
import org.rivalry.data.ReportedTrial;

/**
 * A data set with the account of the files that it was read from.
 *
 * @param missingFacts the names of the {@link Facts} without which the reading is not confirmed
 * @param reading the options with every choice spelt out, as the files were read
 * @param levels each factor's levels in the files, those that filters leave out among them
 */
public record Imported(
    DataSet data,
    List<FileReport> files,
    List<String> missingFacts,
    DataOptions reading,
    Map<String, Set<String>> levels) {
  public Imported {
    files = List.copyOf(files);
    missingFacts = List.copyOf(missingFacts);
    levels = Map.copyOf(levels);
  }

  /** Of data about whose reading nothing is in doubt. */
  public Imported(DataSet data, List<FileReport> files) {
    this(data, files, List.of(), DataOptions.NONE, Map.of());
  }

  /**
   * Whether the reading meets what the lab ran, is that of a layout, or the files describe
   * themselves.
   */
  public boolean confirmed() {
    return missingFacts.isEmpty();
  }

  /** What to say of a reading that is not confirmed, with the facts to add. */
  public Optional<CharSequence> unconfirmed() {
    String facts =
        missingFacts.stream()
            .map(name -> name + "=" + (name.equals(Facts.PARTICIPANTS) ? "N" : "NAME"))
            .collect(Collectors.joining(","));
    String names =
        (missingFacts.contains(Facts.PARADIGM)
                ? " The paradigm is tcfs, bcfs, rivalry or intermittent."
                : "")
            + (missingFacts.contains(Facts.RESPONSE)
                ? " The response is hold, tap or periods."
                : "");
    return confirmed()
        ? Optional.empty()
        : Optional.of(
            Message.of(
                "Reading not confirmed: it was not checked against what the lab ran. ",
                Message.either(
                    Message.of("Add ", KeyRef.to("data.expect").placeholder(facts), ".", names),
                    "Press “Reading…” on the Data page, and give the "
                        + String.join(", ", missingFacts).replaceFirst(", (\\w+)$", " and $1")
                        + ".")));
  }

  public List<BadInputException> failures() {
    return files.stream().flatMap(file -> file.failure().stream()).toList();
  }

  /** The trials that came from one of the files. */
  public List<ReportedTrial> trialsOf(FileReport file) {
    int start = files.stream().takeWhile(each -> each != file).mapToInt(FileReport::trials).sum();
    return data.trials().subList(start, start + file.trials());
  }

  /** Each note once, with the files that it is about: fifty alike files say little. */
  public Map<Note, List<String>> notes() {
    Map<Note, List<String>> notes = new LinkedHashMap<>();
    for (FileReport file : files) {
      for (Note note : file.notes()) {
        notes.computeIfAbsent(note, first -> new ArrayList<>()).add(file.name());
      }
    }
    return notes;
  }

  /** Names the first of some files and counts the rest. */
  public static String abridge(List<String> names) {
    return Wording.abridged(names, 1, "");
  }
}
