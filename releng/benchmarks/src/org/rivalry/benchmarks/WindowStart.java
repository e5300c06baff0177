package org.rivalry.benchmarks;

import java.awt.AWTException;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** Times the window from its command until the trial chart is on the screen. */
final class WindowStart {
  /** The mask's colour, which nothing else in the window has over a large area. */
  private static final int MASK = 0xffd55e00;

  private static final int LEAST_PIXELS = 800;
  private static final double PATIENCE_MS = 60_000;
  private static final int PAUSE_MS = 100;

  private WindowStart() {}

  static void print(Processes processes, Rows rows)
      throws AWTException, IOException, InterruptedException {
    rows.time("the window's first start, until a chart shows", startMs(processes));
    double[] ms = {startMs(processes), startMs(processes), startMs(processes)};
    Arrays.sort(ms);
    rows.time("a later start", ms[1]);
  }

  private static double startMs(Processes processes)
      throws AWTException, IOException, InterruptedException {
    Robot robot = new Robot();
    long started = System.nanoTime();
    Process window = processes.start(processes.rivalry(""));
    try {
      while (!showsChart(robot)) {
        if (!window.isAlive() || (System.nanoTime() - started) / 1e6 > PATIENCE_MS) {
          throw new IOException("The window showed no chart.");
        }
        Thread.sleep(PAUSE_MS);
      }
      return (System.nanoTime() - started) / 1e6;
    } finally {
      quit(robot, window);
    }
  }

  /** As a user does, so that the next start finds the layout saved. */
  private static void quit(Robot robot, Process window) throws InterruptedException {
    robot.mouseMove(400, 60);
    robot.delay(2000);
    robot.keyPress(KeyEvent.VK_CONTROL);
    robot.keyPress(KeyEvent.VK_Q);
    robot.keyRelease(KeyEvent.VK_Q);
    robot.keyRelease(KeyEvent.VK_CONTROL);
    if (!window.waitFor(20, TimeUnit.SECONDS)) {
      window.destroyForcibly();
      throw new IllegalStateException("The window did not close on Ctrl+Q.");
    }
    robot.delay(500);
  }

  private static boolean showsChart(Robot robot) {
    // Only the quarter that the chart is in, to take little time from what is timed.
    Dimension size = Toolkit.getDefaultToolkit().getScreenSize();
    BufferedImage screen =
        robot.createScreenCapture(
            new Rectangle(size.width / 2, size.height / 2, size.width / 2, size.height / 2));
    int width = screen.getWidth();
    return Arrays.stream(screen.getRGB(0, 0, width, screen.getHeight(), null, 0, width))
            .filter(pixel -> pixel == MASK)
            .count()
        >= LEAST_PIXELS;
  }
}
