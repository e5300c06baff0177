package org.example.laingchow;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rivalry.common.BadInputException;
import org.rivalry.data.ContrastTrack;
import org.rivalry.data.DataSet;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.DataOptions;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.Importer;
import org.rivalry.importers.SourceFile;

/**
 * Reads a made-up format that holds one trial: the line {@code #switchlog}, then a time in seconds
 * and the new percept on each line. The last percept only ends the period before it.
 */
public final class SwitchLogImporter implements Importer {
  private static final Pattern SWITCH = Pattern.compile("(\\d{1,9}(?:\\.\\d+)?)\\s+(\\w+)");

  @Override
  public String id() {
    return "switchlog";
  }

  @Override
  public boolean recognises(SourceFile file) throws IOException {
    return file.startsWith("#switchlog");
  }

  @Override
  public DataSet read(SourceFile file, DataOptions options, ImportLog log) throws IOException {
    List<String> lines = new String(file.bytes(), StandardCharsets.UTF_8).strip().lines().toList();
    log.found(lines.size() - 1);
    List<Period> periods = new ArrayList<>();
    String percept = "";
    double onset = 0;
    for (int i = 1; i < lines.size(); i++) {
      Matcher line = SWITCH.matcher(lines.get(i).strip());
      if (!line.matches() || Double.parseDouble(line.group(1)) < onset) {
        throw new BadInputException(
            "line " + (i + 1),
            "This is not a later time and a percept.",
            "Write it as in: 2.5 left");
      }
      double time = Double.parseDouble(line.group(1));
      if (!percept.isEmpty()) {
        periods.add(new Period(percept, onset, time, Double.NaN, false));
      }
      percept = line.group(2);
      onset = time;
    }
    return new DataSet(
        List.of(
            new ReportedTrial(
                file.participant(), "1", Map.of(), Double.NaN, periods, ContrastTrack.NONE)));
  }
}
