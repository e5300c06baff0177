package org.rivalry.data.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Wording;
import org.rivalry.data.DataSet;
import org.rivalry.data.ReportedTrial;

/** A data set with the account of the files that it was read from. */
public record Imported(DataSet data, List<FileReport> files) {
  public Imported {
    files = List.copyOf(files);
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
