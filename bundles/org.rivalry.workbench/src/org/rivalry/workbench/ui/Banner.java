package org.rivalry.workbench.ui;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;

/** A coloured strip across an editor or a result, there only while it has something to say. */
public final class Banner {
  /** A message, and perhaps a link that acts on it. */
  public record Notice(boolean isError, String text, String link, Runnable action) {
    public Notice(boolean isError, String text) {
      this(isError, text, "", () -> {});
    }
  }

  private static final int LONGEST_TEXT = 400;

  private final Composite strip;
  private final Link message;
  private Runnable action = () -> {};

  public Banner(Composite parent) {
    strip = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(strip);
    GridLayoutFactory.fillDefaults().margins(12, 7).applyTo(strip);
    strip.setVisible(false);
    message = new Link(strip, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(message);
    message.addListener(SWT.Selection, event -> action.run());
  }

  public void show(Optional<Notice> notice) {
    action = notice.map(Notice::action).orElse(() -> {});
    String text = notice.map(Banner::markup).orElse("");
    if (text.equals(message.getText())) {
      return;
    }
    Palette palette = Palette.of(strip);
    Color ground =
        palette.tint(
            notice.filter(Notice::isError).isPresent() ? palette.error() : palette.warning());
    strip.setBackground(ground);
    message.setBackground(ground);
    message.setLinkForeground(palette.accent());
    message.setText(text);
    strip.setVisible(notice.isPresent());
    ((GridData) strip.getLayoutData()).exclude = notice.isEmpty();
    strip.getParent().layout(true, true);
  }

  private static String markup(Notice notice) {
    String text =
        notice.text().length() > LONGEST_TEXT
            ? notice.text().substring(0, LONGEST_TEXT) + "…"
            : notice.text();
    // A word joiner keeps a quoted "<a>" from becoming a link.
    return Labels.literal(text).replace("<", "<\u2060")
        + (notice.link().isEmpty() ? "" : " <a>" + notice.link() + "</a>");
  }
}
