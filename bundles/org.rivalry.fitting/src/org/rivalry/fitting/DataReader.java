package org.rivalry.fitting;

import java.util.function.BiFunction;
import org.rivalry.common.Progress;
import org.rivalry.data.source.DataSource;
import org.rivalry.experiment.task.LoadedData;
import org.rivalry.experiment.task.Request;
import org.rivalry.statistics.Analysed;

/**
 * A task's access to data. Files are read once.
 *
 * @param analysis also tells the user of guesses and faults, which {@code files} does not
 */
public record DataReader(LoadedData files, BiFunction<DataSource, Progress, Analysed> analysis) {
  public static DataReader of(Request request) {
    return new DataReader(
        request.data(), (source, progress) -> Analysed.told(source, request, progress));
  }
}
