package org.rivalry.workbench.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerService;

/** What Undo, Redo and Find do while an experiment editor is active. */
final class EditorCommands {
  private final List<Handler> handlers = new ArrayList<>();
  private final IHandlerService service;

  EditorCommands(IWorkbenchPartSite site) {
    service = site.getService(IHandlerService.class);
  }

  void add(String commandId, BooleanSupplier possible, Runnable action) {
    Handler handler = new Handler(possible, action);
    handlers.add(handler);
    service.activateHandler(commandId, handler);
  }

  /** Greys out the commands that cannot be used now. */
  void update() {
    handlers.forEach(Handler::update);
  }

  private static final class Handler extends AbstractHandler {
    private final BooleanSupplier possible;
    private final Runnable action;

    Handler(BooleanSupplier possible, Runnable action) {
      this.possible = possible;
      this.action = action;
    }

    void update() {
      setBaseEnabled(possible.getAsBoolean());
    }

    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
      action.run();
      return null;
    }
  }
}
