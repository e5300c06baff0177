package org.rivalry.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.rivalry.common.Column.Kind;
import org.rivalry.common.Table;
import org.rivalry.common.text.JsonOutput;
import org.rivalry.data.statistics.Cells;
import org.rivalry.data.statistics.Estimate;
import org.rivalry.explore.axes.Curve;

/** A fit's result as tables and as JSON. The group's rows come first, under the name "all". */
public record FitTables(FitResult result) {
  /** A row for each free parameter of each fit. */
  public Table parameters() {
    Table.Builder table = FitColumns.estimates(result.fit().loss().label());
    for (Fitted fitted : result.own().all()) {
      for (int i = 0; i < fitted.estimates().size(); i++) {
        FreeParameter unknown = result.own().space().unknowns().get(i);
        table.row(
            Cells.of(
                fitted.sample().name(),
                FitColumns.cell(unknown.parameter(), ""),
                fitted.estimates().get(i),
                unknown.bounds().min(),
                unknown.bounds().max(),
                unknown.parameter().unit(),
                result.shown(fitted.loss())));
      }
    }
    return table.build();
  }

  /** A row for each goal of some fits. */
  public Table residuals(List<Fitted> fits) {
    Table.Builder table =
        FitColumns.dataAndModel(
                Table.named("fit-residuals", "Data and model")
                    .columns(List.of(FitColumns.SAMPLE))
                    .column("statistic", "Statistic"))
            .column("error_s", "Error", Kind.NUMBER, "s");
    for (Fitted fitted : fits) {
      for (int i = 0; i < fitted.model().length; i++) {
        Goal goal = fitted.sample().goals().get(i);
        double errorS = goal.errorS(fitted.model()[i]);
        Estimate observed = fitted.sample().observed(i);
        table.row(
            fitted.sample().name(),
            goal.statistic().term(),
            goal.stimulus().rateDbPerS(),
            goal.stimulus().contrastDb(),
            goal.value(),
            observed.low(),
            observed.high(),
            fitted.model()[i],
            goal.statistic().unit(),
            Math.abs(errorS) < FitResult.PERFECT_S ? 0 : errorS);
      }
    }
    return FitColumns.withoutUnused(table.build());
  }

  public Table profiles() {
    Table.Builder table =
        Table.named("fit-profiles", "Loss profiles")
            .columns(List.of(FitColumns.PARAMETER))
            .column("value", "Value", Kind.PRECISE)
            .column("loss", result.fit().loss().label(), Kind.NUMBER);
    List<Curve> profiles = result.landscape().profiles();
    for (int i = 0; i < profiles.size(); i++) {
      for (int j = 0; j < profiles.get(i).x().length; j++) {
        table.row(
            FitColumns.cell(result.own().space().unknowns().get(i).parameter(), ""),
            profiles.get(i).x()[j],
            profiles.get(i).y()[j]);
      }
    }
    return table.build();
  }

  /** Needs two free parameters. */
  public Table surface() {
    Landscape map = result.landscape();
    Table.Builder table = parameterColumns("fit-surface", "Loss surface", 2);
    for (int i = 0; i < map.surface().length; i++) {
      table.row(map.x()[i % map.x().length], map.y()[i / map.x().length], map.surface()[i]);
    }
    return table.build();
  }

  /** The group's best values for each resample. */
  public Table resamples() {
    Table.Builder table =
        parameterColumns(
            "fit-resamples", "Estimates for each bootstrap resample", result.own().space().size());
    for (Solution each : result.own().group().resamples()) {
      table.row(
          DoubleStream.concat(Arrays.stream(each.values()), DoubleStream.of(each.loss()))
              .<Object>mapToObj(Double::valueOf)
              .toList());
    }
    return table.build();
  }

  /** The group's fit, with the separate fits and the other models inside it. */
  public Map<String, Object> json() {
    ModelFit own = result.own();
    Map<String, Object> json = json(own, own.group());
    json.put("model", own.space().base().model().id());
    json.put("paradigm", own.space().base().paradigm().id());
    json.put("method", result.fit().method().id());
    json.put("loss_kind", result.fit().loss().id());
    json.put("seed", result.seed());
    json.put("notes", result.notes());
    json.put("warnings", result.warnings());
    json.put("fits", own.parts().stream().map(part -> json(own, part)).toList());
    json.put("comparison", result.models().size() > 1 ? comparison() : List.of());
    return json;
  }

  private List<Map<String, Object>> comparison() {
    Table table = new LossComparison(result).table();
    List<Map<String, Object>> rows = new ArrayList<>();
    for (ModelFit model : result.models()) {
      Map<String, Object> row = JsonOutput.object(table.columns(), table.rows().get(rows.size()));
      row.put("model", model.space().base().model().id());
      row.remove("values");
      row.put("parameters", byParameter(model, model.group(), Estimate::value));
      rows.add(row);
    }
    return rows;
  }

  private Map<String, Object> json(ModelFit model, Fitted fitted) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("sample", fitted.sample().name());
    json.put("parameters", byParameter(model, fitted, Estimate::value));
    json.put("loss", fitted.loss());
    json.put(
        "intervals",
        byParameter(
            model,
            fitted,
            each -> Double.isNaN(each.low()) ? Double.NaN : List.of(each.low(), each.high())));
    json.put("residuals", residuals(List.of(fitted)));
    json.put("warnings", fitted.warnings());
    return json;
  }

  private static Map<String, Object> byParameter(
      ModelFit model, Fitted fitted, Function<Estimate, Object> value) {
    Map<String, Object> values = new LinkedHashMap<>();
    model
        .space()
        .ids()
        .forEach(id -> values.put(id, value.apply(fitted.estimates().get(values.size()))));
    return values;
  }

  private Table.Builder parameterColumns(String name, String title, int count) {
    Table.Builder table = Table.named(name, title);
    result.own().space().unknowns().stream()
        .limit(count)
        .forEach(each -> table.column(each.id(), each.parameter().symbol(), Kind.PRECISE));
    return table.column("loss", result.fit().loss().label(), Kind.NUMBER);
  }
}
