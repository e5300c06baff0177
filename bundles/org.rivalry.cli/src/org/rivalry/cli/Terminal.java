package org.rivalry.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.rivalry.common.Progress;
import org.rivalry.experiment.task.Messages;

/** Standard output and error, and a line of progress if a person is watching. */
final class Terminal implements Progress, Messages {
  private static final long QUIET_NANOS = 400_000_000;
  private static final long REDRAW_NANOS = 100_000_000;

  private final Writer out;
  private final PrintWriter err;
  private final boolean outIsTerminal;
  private final boolean errIsTerminal;
  private final Set<String> written = new HashSet<>();
  private volatile boolean cancelled;
  private volatile boolean faulted;
  private long nextDrawNanos = System.nanoTime() + QUIET_NANOS;
  private String task = "Working";
  private int drawnWidth;

  Terminal(OutputStream out, OutputStream err, boolean outIsTerminal, boolean errIsTerminal) {
    this(
        out,
        err,
        new StandardStream(outIsTerminal, StandardCharsets.UTF_8),
        new StandardStream(errIsTerminal, StandardCharsets.UTF_8));
  }

  private Terminal(
      OutputStream out, OutputStream err, StandardStream outKind, StandardStream errKind) {
    this.out = new BufferedWriter(outKind.writer(new Output(out)), 1 << 16);
    this.err = new PrintWriter(errKind.writer(err));
    outIsTerminal = outKind.isTerminal();
    errIsTerminal = errKind.isTerminal();
  }

  /** Goes around System.out, which hides a closed pipe and a full disk. */
  static Terminal ofProcess() {
    return new Terminal(
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        StandardStream.ofProcess("out"),
        StandardStream.ofProcess("err"));
  }

  Writer out() {
    return out;
  }

  boolean outIsTerminal() {
    return outIsTerminal;
  }

  /** Writes a line to standard error. */
  @Override
  public synchronized void note(CharSequence line) {
    written.add(line.toString());
    clearProgress();
    // A file's text may be quoted here, and must not be able to steer the terminal.
    err.print(line.toString().replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?") + "\n");
    err.flush();
  }

  /** What the work has told already is in its report too, and is written once. */
  @Override
  public synchronized void warn(CharSequence message) {
    if (!written.contains("rivalry: " + message)
        && !written.contains("rivalry: warning: " + message)) {
      Messages.super.warn(message);
    }
  }

  @Override
  public void fault(CharSequence message) {
    faulted = true;
    Messages.super.fault(message);
  }

  /** Whether the work went on after a fault. */
  boolean hasFaulted() {
    return faulted;
  }

  void cancel() {
    cancelled = true;
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  @Override
  public synchronized void starting(String next) {
    task = next;
  }

  @Override
  public synchronized void reached(double fraction) {
    if (errIsTerminal && System.nanoTime() - nextDrawNanos >= 0) {
      nextDrawNanos = System.nanoTime() + REDRAW_NANOS;
      String line = task + ": " + (int) (100 * fraction) + "%";
      err.print("\r" + line + " ".repeat(Math.max(0, drawnWidth - line.length())));
      err.flush();
      drawnWidth = line.length();
    }
  }

  synchronized void clearProgress() {
    if (drawnWidth > 0) {
      err.print("\r" + " ".repeat(drawnWidth) + "\r");
      err.flush();
      drawnWidth = 0;
    }
  }

  /** Standard output could not be written. */
  static final class OutputException extends IOException {
    OutputException(IOException cause) {
      super(cause.getMessage(), cause);
    }

    /** Whether the reader has all it wants, as {@code head} does. */
    boolean isClosedPipe() {
      return String.valueOf(getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
    }
  }

  @NonNullByDefault({})
  private final class Output extends FilterOutputStream {
    Output(OutputStream stream) {
      super(stream);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      if (outIsTerminal) {
        clearProgress();
      }
      try {
        out.write(bytes, offset, length);
      } catch (IOException e) {
        throw new OutputException(e);
      }
    }
  }
}
