package org.rivalry.workbench.application;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.rivalry.workbench.ui.WindowCommand;

/** A page of help, in a window that can stay open beside the work. */
public final class QuickHelp extends WindowCommand {
  private static final String HEADING = "# ";

  @Override
  protected void run(IWorkbenchPage page) throws IOException {
    String help;
    try (InputStream in = QuickHelp.class.getResourceAsStream("help.txt")) {
      help = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    }
    Shell shell = new Shell(shell(page), SWT.DIALOG_TRIM | SWT.RESIZE);
    shell.setText("Quick Help");
    shell.setLayout(new FillLayout());
    StyledText text = new StyledText(shell, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setMargins(20, 14, 20, 14);
    text.setLineSpacing(3);
    text.setTabStops(new int[] {170});
    text.setCaret(null);
    help.lines()
        .forEach(line -> append(text, Platform.OS.isMac() ? line.replace("Ctrl+", "Cmd+") : line));
    shell.setSize(680, 660);
    shell.open();
  }

  private static void append(StyledText text, String line) {
    int start = text.getCharCount();
    boolean heading = line.startsWith(HEADING);
    text.append(line.substring(heading ? HEADING.length() : 0) + "\n");
    if (heading) {
      text.setStyleRange(new StyleRange(start, text.getCharCount() - start, null, null, SWT.BOLD));
    }
  }
}
