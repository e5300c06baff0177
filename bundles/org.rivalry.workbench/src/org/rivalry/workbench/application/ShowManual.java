package org.rivalry.workbench.application;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.rivalry.views.help.HelpTopics;
import org.rivalry.views.help.ManualPlace;
import org.rivalry.views.help.ManualWindow;

/**
 * Opens the manual at a part that its menu item names, or else at the place for what is in front.
 */
public final class ShowManual extends AbstractHandler {
  private static final String PART = "org.rivalry.workbench.manualPart";

  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    Shell front =
        Objects.requireNonNullElse(
            window.getShell().getDisplay().getActiveShell(), window.getShell());
    ManualWindow.open(
        front,
        switch (String.valueOf(event.getParameter(PART))) {
          case "start" -> HelpTopics.START;
          case "keys" -> HelpTopics.KEYS;
          case "glossary" -> HelpTopics.GLOSSARY;
          default ->
              HelpTopics.of(front.getText())
                  .or(() -> placeFor(window.getActivePage().getActivePart()))
                  .orElse(HelpTopics.START);
        });
    return null;
  }

  private static Optional<ManualPlace> placeFor(@Nullable IWorkbenchPart part) {
    if (part == null) {
      return Optional.empty();
    }
    String page =
        part instanceof MultiPageEditorPart editor
                && editor.getSelectedPage() instanceof Control shown
                && shown.getParent() instanceof CTabFolder tabs
            ? tabs.getSelection().getText().strip()
            : "";
    return HelpTopics.of(page).or(() -> HelpTopics.of(part.getSite().getId()));
  }
}
