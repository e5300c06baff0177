package org.rivalry.workbench.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rivalry.common.Progress;
import org.rivalry.data.source.DataSource;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.task.LoadedData;
import org.rivalry.explore.simulate.SimulateTask;
import org.rivalry.statistics.Analysed;
import org.rivalry.statistics.report.AnalyzeTask;

/**
 * All that can be shown of an experiment's data.
 *
 * @param simulatedBy the setup and simulation that made the last outcome; empty without noise
 */
record DataListing(
    List<ImportSummary> outcomes, List<DataTreeNode> topics, List<Object> simulatedBy) {
  static final DataListing NONE = new DataListing(List.of(), List.of(), List.of());

  /**
   * The listing for an experiment, which is this one if nothing has changed. Call it off the UI
   * thread.
   *
   * @param withModel whether the model's own reports follow, as one more data set
   */
  DataListing updated(Experiment current, LoadedData data, boolean withModel, Progress progress) {
    List<ImportSummary> found = new ArrayList<>();
    List<String> titles = new ArrayList<>();
    for (DataSource source : current.data()) {
      found.add(ImportSummary.of(data, source, progress));
      titles.add(source.title());
    }
    List<Object> by = withModel ? List.of(current.setup(), current.simulation()) : List.of();
    if (withModel) {
      found.add(
          by.equals(simulatedBy)
              ? outcomes.get(outcomes.size() - 1)
              : ImportSummary.simulated(current, progress));
      titles.add(Analysed.SIMULATED);
    }
    return isSame(found, outcomes)
        ? this
        : new DataListing(found, topics(titles, found, withModel), by);
  }

  /** By identity, since comparing a million periods would take as long as listing them. */
  private static boolean isSame(List<ImportSummary> one, List<ImportSummary> other) {
    return one.size() == other.size()
        && IntStream.range(0, one.size())
            .allMatch(
                i ->
                    one.get(i)
                        .analysed()
                        .filter(
                            now -> other.get(i).analysed().filter(then -> then == now).isPresent())
                        .isPresent());
  }

  private static List<DataTreeNode> topics(
      List<String> titles, List<ImportSummary> outcomes, boolean withModel) {
    List<DataTreeNode> topics = new ArrayList<>();
    for (int i = 0; i < titles.size(); i++) {
      int entry = i;
      ImportSummary outcome = outcomes.get(entry);
      String prefix =
          withModel && entry == titles.size() - 1
              ? SimulateTask.PREFIX
              : AnalyzeTask.prefixOf(entry);
      List<DataTreeNode> own =
          outcome
              .analysed()
              .map(analysed -> DataTreeNode.of(entry, prefix, analysed))
              .orElse(List.of());
      if (titles.size() == 1 && !own.isEmpty()) {
        return own;
      }
      topics.add(
          new DataTreeNode(
              List.of(entry),
              titles.get(entry),
              "",
              own.isEmpty() ? outcome::fault : own.get(0).content(),
              own));
    }
    return topics;
  }
}
