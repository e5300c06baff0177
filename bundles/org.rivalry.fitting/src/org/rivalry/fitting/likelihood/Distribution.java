package org.rivalry.fitting.likelihood;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rivalry.common.work.Workers;
import org.rivalry.data.Period;
import org.rivalry.fitting.Stimulus;

/**
 * The periods with one stimulus at one level: those of all participants, and those that the model
 * gives at each one's best values.
 */
public record Distribution(Stimulus stimulus, String level, List<Period> data, List<Period> model) {

  /** The model runs so many times the data's trials, with leaps and without. */
  private static final int QUICK_TIMES = 40;

  private static final int SLOW_TIMES = 4;

  private record Member(Cell cell, double[] unit) {}

  static List<Distribution> of(GroupFit group, Simulator simulator, Workers workers) {
    List<Member> members =
        group.members().values().stream()
            .flatMap(
                fit ->
                    fit.cells().stream()
                        .map(
                            cell ->
                                new Member(cell, group.layout().at(fit.values(), cell.level()))))
            .sorted(
                Comparator.<Member>comparingInt(each -> each.cell().level())
                    .thenComparing(each -> each.cell().design().stimulus(), Stimulus.ORDER))
            .toList();
    double times =
        Math.max(
            1,
            (simulator.pace().quick() ? QUICK_TIMES : SLOW_TIMES)
                / Math.sqrt(group.participants()));
    List<List<List<Period>>> simulated =
        workers.map(
            members.size(),
            (i, cancelling) -> {
              Cell cell = members.get(i).cell();
              return simulator.trials(
                  members.get(i).unit(),
                  cell.design(),
                  (int) Math.ceil(times * cell.design().trials() / cell.scale()),
                  i,
                  cancelling);
            });
    Map<List<Object>, Distribution> pooled = new LinkedHashMap<>();
    for (int i = 0; i < members.size(); i++) {
      Cell cell = members.get(i).cell();
      Distribution distribution =
          pooled.computeIfAbsent(
              List.of(cell.design().stimulus(), cell.level()),
              first ->
                  new Distribution(
                      cell.design().stimulus(),
                      group.layout().levels().get(cell.level()),
                      new ArrayList<>(),
                      new ArrayList<>()));
      distribution.data().addAll(cell.periods());
      simulated.get(i).forEach(distribution.model()::addAll);
    }
    return List.copyOf(pooled.values());
  }
}
