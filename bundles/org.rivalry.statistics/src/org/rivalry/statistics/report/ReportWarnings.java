package org.rivalry.statistics.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Message;
import org.rivalry.common.text.Wording;
import org.rivalry.data.Verdict;
import org.rivalry.data.source.Imported;
import org.rivalry.data.source.Note;
import org.rivalry.statistics.Analysed;
import org.rivalry.statistics.Apa;
import org.rivalry.statistics.Measure;
import org.rivalry.statistics.Removals;
import org.rivalry.statistics.Study;
import org.rivalry.statistics.inference.Findings;

/** Puts an analysis's warnings into its report: in sight if they overturn the answer. */
final class ReportWarnings {
  /** What differs between warnings of one kind: numbers, and names in quotation marks. */
  private static final Pattern PARTICULARS = Pattern.compile("\\d+(\\.\\d+)?|(?<!\\w)'[^']*'|s\\b");

  private ReportWarnings() {}

  static void addTo(Report.Builder report, Analysed analysed, Findings findings) {
    analysed.imported().unconfirmed().ifPresent(text -> report.warning(literal(text)));
    List<BadInputException> failures = analysed.imported().failures();
    if (!failures.isEmpty()) {
      report.warning(
          literal(
              "The results lack "
                  + Wording.count(failures.size(), "file")
                  + " that could not be read",
              failures.size() == 1 ? ". " : ". The first: ",
              Message.describe(failures.get(0))));
    }
    addImport(report, analysed.imported());
    Study study = analysed.study();
    boolean noDurations = study.pooled().clear().summary().n() == 0 && !study.has(Measure.SURVIVAL);
    for (CharSequence warning : study.warnings()) {
      if (noDurations) {
        report.warning(literal(warning));
      } else {
        report.doubt(literal(warning));
      }
    }
    for (Verdict rule : Removals.rules(study.exclusions())) {
      List<String> names = study.leftOutBy(rule);
      if (!names.isEmpty()) {
        report.doubt(
            literal(
                study.exclusions().describe(rule), ", and so excluded: ", Apa.series(names), "."));
      }
    }
    findings.warnings().forEach(warning -> report.doubt(literal(warning)));
  }

  /** Fifty files with the same fault give one warning. The table of notes has each in full. */
  private static void addImport(Report.Builder report, Imported imported) {
    Map<String, List<Map.Entry<Note, List<String>>>> byKind = new LinkedHashMap<>();
    for (Map.Entry<Note, List<String>> each : imported.notes().entrySet()) {
      if (each.getKey().kind() == Note.Kind.WARNING) {
        String kind = PARTICULARS.matcher(each.getKey().text()).replaceAll("");
        byKind.computeIfAbsent(kind, first -> new ArrayList<>()).add(each);
      }
    }
    for (List<Map.Entry<Note, List<String>>> alike : byKind.values()) {
      report.doubt(
          literal(
              Imported.abridge(alike.get(0).getValue()) + ": ",
              alike.get(0).getKey().message(),
              alike.size() == 1
                  ? ""
                  : " The table of warnings has " + (alike.size() - 1) + " more of this kind."));
    }
  }

  private static Message literal(Object... parts) {
    return Message.of(parts).mapped(Markup::literal);
  }
}
