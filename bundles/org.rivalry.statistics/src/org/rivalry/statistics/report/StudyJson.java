package org.rivalry.statistics.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Markup;
import org.rivalry.common.Table;
import org.rivalry.common.text.JsonOutput;
import org.rivalry.data.source.Imported;
import org.rivalry.data.statistics.DurationFit;
import org.rivalry.data.statistics.Estimate;
import org.rivalry.data.statistics.GammaFit;
import org.rivalry.data.statistics.LognormalFit;
import org.rivalry.statistics.Analysed;
import org.rivalry.statistics.DistributionTables;
import org.rivalry.statistics.Durations;
import org.rivalry.statistics.ExclusionTables;
import org.rivalry.statistics.Factor;
import org.rivalry.statistics.ImportTables;
import org.rivalry.statistics.Level;
import org.rivalry.statistics.Measure;
import org.rivalry.statistics.Pooled;
import org.rivalry.statistics.Study;
import org.rivalry.statistics.StudyTables;
import org.rivalry.statistics.inference.FindingTables;
import org.rivalry.statistics.inference.Findings;

/** A study as the object that {@code rivalry analyze --format json} prints. */
public final class StudyJson {
  private StudyJson() {}

  public static Map<String, Object> of(Analysed analysed) {
    Study study = analysed.study();
    Imported imported = analysed.imported();
    Findings findings = new Findings(study);
    FindingTables tested = new FindingTables(findings);
    StudyTables tables = new StudyTables(study);
    Map<String, Object> json = level(study.all(), study.pooled());
    Map<String, Object> equivalence = new LinkedHashMap<>();
    study
        .equivalence()
        .ifPresent(
            test -> {
              Table tests = tables.tests();
              equivalence.putAll(JsonOutput.object(tests.columns(), tests.rows().get(0)));
              equivalence.keySet().removeIf(key -> key.startsWith("ks_"));
              equivalence.put("sentence", test.sentence());
            });
    json.put("equivalence", equivalence.isEmpty() ? Double.NaN : equivalence);
    json.put("exclusions", new ExclusionTables(study).byRule());
    json.put("removed", new ExclusionTables(study).byParticipant());
    Map<String, Object> by = new LinkedHashMap<>();
    for (Factor factor : study.factors()) {
      Map<String, Object> levels = new LinkedHashMap<>();
      factor.levels().forEach(level -> levels.put(level.name(), level(level, study.pooled(level))));
      by.put(factor.name(), levels);
    }
    json.put("by", by);
    json.put("group", tables.group());
    json.put("comparisons", tested.comparisons());
    json.put("design", tested.design());
    json.put("cells", tested.cells());
    json.put("anova", tested.anova());
    json.put("untested", tested.untested());
    json.put("timeouts", new DistributionTables(study).timeouts());
    json.put("censored_fits", new DistributionTables(study).censoredFits());
    json.put(
        "normalized", study.normalized().<Object>map(StudyJson::statistics).orElse(Double.NaN));
    json.put("methods", Markup.plain(MethodsText.of(findings, analysed.source().options())));
    json.put("confirmed", imported.confirmed());
    json.put("paradigm", study.data().kind().id());
    json.put("files", new ImportTables(imported).files());
    json.put("notes", new ImportTables(imported).notes());
    json.put(
        "warnings",
        Stream.concat(study.warnings().stream(), findings.warnings().stream()).toList());
    return json;
  }

  private static Map<String, Object> level(Level level, Pooled pooled) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("participants", level.participants().size());
    json.put("trials", level.pooled().trials());
    Map<String, Object> states = new LinkedHashMap<>();
    pooled.states().forEach(each -> states.put(each.state(), statistics(each)));
    json.put("states", states);
    json.put("clear", statistics(pooled.clear()));
    Map<String, Object> ks = new LinkedHashMap<>();
    ks.put("statistic", pooled.ks().statistic());
    ks.put("p", pooled.ks().p());
    json.put("ks", ks);
    Map<String, Object> thresholds = new LinkedHashMap<>();
    Stream.of(Measure.BREAKTHROUGH, Measure.SUPPRESSION, Measure.DEPTH)
        .forEach(measure -> thresholds.put(measure.key(), measure.of(level.pooled())));
    json.put("thresholds", thresholds);
    json.put(Measure.SURVIVAL.key(), Measure.SURVIVAL.of(level.pooled()));
    return json;
  }

  private static Map<String, Object> statistics(Durations durations) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("n", durations.summary().n());
    json.put("mean_s", durations.summary().mean());
    json.put("median_s", durations.median());
    json.put("cv", durations.summary().cv());
    GammaFit gamma = durations.gamma();
    json.put(
        "gamma",
        fit(gamma, List.of(Map.entry("shape", gamma.shape()), Map.entry("scale", gamma.scale()))));
    LognormalFit lognormal = durations.lognormal();
    json.put(
        "lognormal",
        fit(
            lognormal,
            List.of(Map.entry("mu", lognormal.mu()), Map.entry("sigma", lognormal.sigma()))));
    return json;
  }

  private static Map<String, Object> fit(
      DurationFit fit, List<Map.Entry<String, Estimate>> parameters) {
    Map<String, Object> json = new LinkedHashMap<>();
    parameters.forEach(each -> json.put(each.getKey(), each.getValue().value()));
    json.put("nll", fit.nll());
    json.put("aic", fit.aic());
    parameters.forEach(
        each ->
            json.put(
                each.getKey() + "_ci", List.of(each.getValue().low(), each.getValue().high())));
    return json;
  }
}
