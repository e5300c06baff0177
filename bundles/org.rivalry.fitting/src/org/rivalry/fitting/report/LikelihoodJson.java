package org.rivalry.fitting.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.common.Table;
import org.rivalry.common.text.JsonOutput;
import org.rivalry.data.statistics.Estimate;
import org.rivalry.fitting.Sample;
import org.rivalry.fitting.likelihood.Goodness;
import org.rivalry.fitting.likelihood.GroupFit;
import org.rivalry.fitting.likelihood.LikelihoodResult;

/**
 * A fit by likelihood as JSON. It has every key that a summed loss gives, with the same meaning.
 */
record LikelihoodJson(LikelihoodResult result) {

  Map<String, Object> of(List<String> notes, List<CharSequence> warnings) {
    LikelihoodTables tables = new LikelihoodTables(result);
    Map<String, Object> json = result.group().map(this::fit).orElseGet(this::noFit);
    json.put("model", result.space().base().model().id());
    json.put("paradigm", result.space().base().paradigm().id());
    json.put("method", result.fit().method().id());
    json.put("loss_kind", result.fit().loss().id());
    json.put("seed", result.seed());
    json.put("notes", notes);
    json.put("warnings", warnings);
    json.put("group", tables.group());
    json.put("explanations", tables.explanations());
    json.put("fits", result.parts().stream().map(this::fit).toList());
    Table comparison = tables.comparison();
    List<Map<String, Object>> models = new ArrayList<>();
    for (GroupFit model : tables.rankedModels()) {
      Map<String, Object> row =
          JsonOutput.object(comparison.columns(), comparison.rows().get(models.size()));
      row.put("model", model.space().base().model().id());
      row.put("loss", -model.logLikelihood());
      row.put("parameters", byName(model, Estimate::value));
      models.add(row);
    }
    json.put("comparison", models);
    return json;
  }

  private Map<String, Object> fit(GroupFit fit) {
    Goodness goodness = fit.goodness();
    Map<String, Object> test = new LinkedHashMap<>();
    test.put("chi_square", goodness.chiSquare());
    test.put("df", goodness.df());
    test.put("p", goodness.p());
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("sample", fit.name());
    json.put("parameters", byName(fit, Estimate::value));
    json.put("loss", -fit.logLikelihood());
    json.put(
        "intervals",
        byName(
            fit, each -> Double.isNaN(each.low()) ? Double.NaN : List.of(each.low(), each.high())));
    json.put("log_likelihood", fit.logLikelihood());
    json.put("aic", fit.aic());
    json.put("free_parameters", fit.freeCount());
    json.put("goodness", test);
    json.put("participants", fit.participants());
    json.put("differences", LikelihoodTables.differences(List.of(fit)));
    json.put("residuals", new LikelihoodTables(result).residuals(List.of(fit)));
    json.put(
        "warnings",
        Stream.concat(
                new LikelihoodWords(result).misfit(fit).stream(),
                LikelihoodWords.doubts(fit).stream())
            .toList());
    return json;
  }

  private Map<String, Object> noFit() {
    Map<String, Object> none = new LinkedHashMap<>();
    result.space().ids().forEach(id -> none.put(id, Double.NaN));
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("sample", Sample.GROUP);
    Stream.of("parameters", "intervals").forEach(key -> json.put(key, none));
    Stream.of("loss", "log_likelihood", "aic", "goodness")
        .forEach(key -> json.put(key, Double.NaN));
    json.put("residuals", List.of());
    return json;
  }

  private static Map<String, Object> byName(GroupFit fit, Function<Estimate, Object> value) {
    Map<String, Object> values = new LinkedHashMap<>();
    IntStream.range(0, fit.layout().size())
        .forEach(i -> values.put(fit.layout().name(i), value.apply(fit.estimate(i))));
    return values;
  }
}
