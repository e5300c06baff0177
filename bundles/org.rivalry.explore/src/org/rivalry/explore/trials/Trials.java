package org.rivalry.explore.trials;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.work.Workers;
import org.rivalry.data.DataSet;
import org.rivalry.data.ReportedTrial;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Trial;

/**
 * Runs blocks of trials on many threads. A trial's noise follows from its block's seed and its own
 * number, and trials are handed on in order, so the number of threads changes no digit.
 */
public final class Trials {
  /** The most reports that are held as one data set: about 250 MB. */
  public static final int MAX_REPORTS = 5_000_000;

  private record Done(Trial trial, ReportedTrial reported) {}

  private final List<Block> blocks;

  /** Where each block starts among all trials, and last their number. */
  private final int[] starts;

  /** The name of each block's first trial: a participant's trials count on from block to block. */
  private final int[] firstNames;

  private Trials(List<Block> blocks) {
    this.blocks = List.copyOf(blocks);
    starts = new int[blocks.size() + 1];
    firstNames = new int[blocks.size()];
    Map<String, Integer> counts = new HashMap<>();
    for (int i = 0; i < blocks.size(); i++) {
      int count = blocks.get(i).simulation().trials();
      if (starts[i] + count > MAX_REPORTS) {
        throw tooMany();
      }
      starts[i + 1] = starts[i] + count;
      firstNames[i] = counts.merge(blocks.get(i).participant(), count, Integer::sum) - count + 1;
    }
  }

  /** The reports of one block, by a participant called {@link Block#MODEL}. */
  public static DataSet reports(
      Setup setup, Simulation simulation, int threads, Progress progress) {
    return reports(List.of(new Block(Block.MODEL, setup, simulation)), threads, progress);
  }

  /**
   * The reports of all blocks, in their order. A trial with no report is left out, as it is from a
   * file. With one thread the work stays on the caller's.
   *
   * @throws BadInputException as soon as it is plain that there are more than {@link #MAX_REPORTS}
   */
  public static DataSet reports(List<Block> blocks, int threads, Progress progress) {
    return run(blocks, threads, trial -> {}, progress);
  }

  /**
   * As {@link #reports}, and shows each trial to a listener, in order and on the calling thread.
   */
  public static DataSet run(
      List<Block> blocks, int threads, Consumer<Trial> listener, Progress progress) {
    Trials trials = new Trials(blocks);
    Kept kept = new Kept(trials.starts[blocks.size()]);
    trials.each(
        threads,
        (trial, reported) -> {
          listener.accept(trial);
          kept.add(reported);
        },
        progress);
    return new DataSet(kept.trials);
  }

  /** Shows each trial to a listener, as {@link #run} does, and keeps nothing. */
  static void forEach(Block block, int threads, Consumer<Trial> listener, Progress progress) {
    new Trials(List.of(block)).each(threads, (trial, reported) -> listener.accept(trial), progress);
  }

  private void each(int threads, BiConsumer<Trial, ReportedTrial> consumer, Progress progress) {
    int count = starts[blocks.size()];
    Consumer<Done> sink = outcome -> consumer.accept(outcome.trial(), outcome.reported());
    if (threads == 1 || count == 1) {
      for (int i = 0; i < count; i++) {
        sink.accept(outcome(i, progress.part((double) i / count, (i + 1.0) / count)));
      }
      return;
    }
    new Workers(threads, progress).forEach(count, this::outcome, sink);
  }

  private Done outcome(int index, Progress progress) {
    progress.stopIfCancelled();
    int found = Arrays.binarySearch(starts, index);
    int at = found >= 0 ? found : -found - 2;
    Block block = blocks.get(at);
    int number = index - starts[at];
    Trial trial = block.simulation().trial(block.setup(), number, progress);
    return new Done(trial, block.reported(trial, firstNames[at] + number));
  }

  private static BadInputException tooMany() {
    return new BadInputException(
        "",
        "These trials make more than " + MAX_REPORTS + " reports, which is the limit.",
        "Run fewer or shorter trials.");
  }

  /** The trials so far. */
  private static final class Kept {
    /** After so many reports, their number a trial predicts the total well enough. */
    private static final int EXTRAPOLATED_AFTER = 1000;

    /** A report with its share of the analysis. A full heap would stall for minutes, then fail. */
    private static final int BYTES_PER_REPORT = 200;

    private final List<ReportedTrial> trials = new ArrayList<>();
    private final int expected;
    private int done;
    private long reports;

    Kept(int expected) {
      this.expected = expected;
    }

    void add(ReportedTrial trial) {
      done++;
      reports += trial.periods().size();
      if (willExceed(MAX_REPORTS)) {
        throw tooMany();
      }
      long room = Runtime.getRuntime().maxMemory() / BYTES_PER_REPORT;
      if (willExceed(room)) {
        throw new BadInputException(
            "",
            "These trials make more than the " + room + " reports that fit Java's memory.",
            "Run fewer or shorter trials, or give it more, as with RIVALRY_JAVA_OPTIONS=-Xmx2g.");
      }
      if (!trial.periods().isEmpty()) {
        trials.add(trial);
      }
    }

    private boolean willExceed(long limit) {
      return reports > limit
          || reports > EXTRAPOLATED_AFTER && reports * expected / done > 1.1 * limit;
    }
  }
}
