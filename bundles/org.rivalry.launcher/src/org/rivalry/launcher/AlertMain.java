package org.rivalry.launcher;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;

/**
 * Shows why the window could not open, where nobody sees standard error. It is a process of its
 * own, as the one that failed has made AWT headless.
 */
public final class AlertMain {
  private static final int ROWS = 8;
  private static final int COLUMNS = 56;

  private AlertMain() {}

  /** The message comes on standard input. */
  public static void main(String[] arguments) throws IOException {
    JTextArea text =
        new JTextArea(new String(System.in.readAllBytes(), StandardCharsets.UTF_8), ROWS, COLUMNS);
    text.setEditable(false);
    text.setOpaque(false);
    text.setLineWrap(true);
    text.setWrapStyleWord(true);
    JOptionPane.showMessageDialog(null, text, "Rivalry Workbench", JOptionPane.ERROR_MESSAGE);
    System.exit(0);
  }

  static void show(Path java, String message) {
    ProcessBuilder alert =
        new ProcessBuilder(
            java.toString(),
            "-cp",
            System.getProperty("java.class.path"),
            AlertMain.class.getName());
    try (OutputStream in = alert.start().getOutputStream()) {
      in.write(message.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      System.err.println("rivalry: this could not be shown in a window: " + e);
    }
  }
}
