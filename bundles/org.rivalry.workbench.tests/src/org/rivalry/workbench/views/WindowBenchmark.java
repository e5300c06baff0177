package org.rivalry.workbench.views;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;
import org.rivalry.views.ExperimentView;
import org.rivalry.workbench.Widgets;

/** Prints the window's speed figures. Only releng/benchmark runs it, and no time can fail it. */
class WindowBenchmark extends ViewTestBase {
  private static final int TIMED_EVENTS = 300;

  /** Half an hour at 30 events a second. */
  private static final int SOAK_EVENTS = 54_000;

  /** In the soak, so many events go by between two waits for the charts. */
  private static final int BURST = 10;

  private long longestNanos;
  private int events;

  @Test
  void sliders() throws Exception {
    window().setBounds(0, 0, 1280, 800);
    timeSlider("slider to two repainted charts", BASELINE);
    timeSlider(
        "the same with noise",
        BASELINE + "[parameters]\nsigma = 0.002\n[simulation]\nsolver = 'leap'\n");
    row("the UI thread's longest turn over those events", "%.0f ms", longestNanos / 1e6);
  }

  @Test
  void soakAndMap() throws Exception {
    window().setBounds(0, 0, 1280, 800);
    open(BASELINE);
    ExperimentView<?>[] views = {show("regime"), show("trial")};
    soak(inhibitionSlider(), views);

    Control regime = contentOf(views[0]);
    long started = System.nanoTime();
    choose(regime, "Simulated depth");
    awaitTiming(views);
    row("a 200 x 200 map of cycles, on the screen", "%.2f s", (System.nanoTime() - started) / 1e9);
    row("the UI thread's longest turn, over the map", "%.0f ms", longestNanos / 1e6);
  }

  private void timeSlider(String work, String experiment) throws Exception {
    open(experiment);
    ExperimentView<?>[] views = {show("regime"), show("trial")};
    Control slider = inhibitionSlider();
    Widgets.mouse(slider, SWT.MouseDown, 0.5);
    double[] ms = new double[TIMED_EVENTS];
    long cpuBefore = cpuNanos();
    for (int i = 0; i < ms.length; i++) {
      long started = System.nanoTime();
      boolean[] moved = {false};
      display.asyncExec(
          () -> {
            move(slider);
            moved[0] = true;
          });
      while (!moved[0]) {
        timed(display::readAndDispatch);
      }
      awaitTiming(views);
      ms[i] = (System.nanoTime() - started) / 1e6;
    }
    double cpuMs = (cpuNanos() - cpuBefore) / 1e6 / ms.length;
    Widgets.mouse(slider, SWT.MouseUp, 0.5);
    Arrays.sort(ms);
    row(work + ", median of the first 300", "%.0f ms", ms[ms.length / 2]);
    row(work + ", mean processor time of all Java threads", "%.1f ms", cpuMs);
  }

  private static long cpuNanos() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    return Arrays.stream(threads.getAllThreadIds()).map(threads::getThreadCpuTime).sum();
  }

  private void soak(Control slider, ExperimentView<?>[] views) {
    display.setTracking(true);
    drag(slider, views, TIMED_EVENTS);
    double heapBefore = heapMegabytes();
    long handlesBefore = handles();
    for (int done = 0; done < SOAK_EVENTS; done += TIMED_EVENTS) {
      drag(slider, views, TIMED_EVENTS);
    }
    row("growth of the heap over 54,000 slider events", "%.1f MB", heapMegabytes() - heapBefore);
    row("growth of SWT's handles over those", "%.0f", handles() - handlesBefore);
    display.setTracking(false);
  }

  private void drag(Control slider, ExperimentView<?>[] views, int count) {
    Widgets.mouse(slider, SWT.MouseDown, 0.3);
    for (int i = 1; i <= count; i++) {
      move(slider);
      if (i % BURST == 0) {
        awaitViews(views);
      }
    }
    Widgets.mouse(slider, SWT.MouseUp, 0.5);
    awaitViews(views);
  }

  /** To and fro, each time to another value. */
  private void move(Control slider) {
    events++;
    Widgets.mouse(slider, SWT.MouseMove, 0.45 + 0.01 * Math.abs(events % 50 - 25));
  }

  /**
   * Waits for the views, and notes the longest turn of the event loop, which input must wait for.
   */
  private void awaitTiming(ExperimentView<?>[] views) {
    while (!Stream.of(views).allMatch(ExperimentView::isUpToDate)) {
      if (!timed(display::readAndDispatch)) {
        display.sleep();
      }
    }
  }

  private boolean timed(BooleanSupplier turn) {
    long started = System.nanoTime();
    boolean result = turn.getAsBoolean();
    longestNanos = Math.max(longestNanos, System.nanoTime() - started);
    return result;
  }

  private long handles() {
    return display.getDeviceData().objects.length + Widgets.tree(window()).count();
  }

  private static double heapMegabytes() {
    System.gc();
    return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1e6;
  }

  private static void row(String work, String format, double value) {
    System.out.printf(Locale.ROOT, "| %s | " + format + " | |%n", work, value);
  }
}
