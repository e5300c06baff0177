package org.rivalry.workbench.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISources;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IEvaluationService;

/** What Undo, Redo and Find do while an editor is in front, also when a view has the focus. */
final class EditorCommands {
  private final List<Handler> handlers = new ArrayList<>();
  private final IHandlerService service;

  private final IEvaluationService evaluation;
  private final Expression inFront;
  private final Control owner;

  /** The commands end with their owner. */
  EditorCommands(IEditorPart editor, Control owner) {
    this.owner = owner;
    service = editor.getSite().getWorkbenchWindow().getService(IHandlerService.class);
    evaluation = editor.getSite().getWorkbenchWindow().getService(IEvaluationService.class);
    inFront =
        new Expression() {
          @Override
          @NonNullByDefault({})
          public EvaluationResult evaluate(IEvaluationContext context) {
            return EvaluationResult.valueOf(
                context.getVariable(ISources.ACTIVE_EDITOR_NAME) == editor);
          }

          @Override
          @NonNullByDefault({})
          public void collectExpressionInfo(ExpressionInfo info) {
            info.addVariableNameAccess(ISources.ACTIVE_EDITOR_NAME);
          }
        };
  }

  void add(String commandId, BooleanSupplier possible, Runnable action) {
    Handler handler = new Handler(possible, action);
    handlers.add(handler);
    IHandlerActivation activation = service.activateHandler(commandId, handler, inFront);
    owner.addDisposeListener(event -> service.deactivateHandler(activation));
  }

  /** Greys out the commands that cannot be used now. */
  void update() {
    if (handlers.stream().filter(Handler::update).count() > 0) {
      // The toolbar does not listen to handlers.
      evaluation.requestEvaluation(ISources.ACTIVE_EDITOR_NAME);
    }
  }

  private static final class Handler extends AbstractHandler {
    private final BooleanSupplier possible;
    private final Runnable action;

    Handler(BooleanSupplier possible, Runnable action) {
      this.possible = possible;
      this.action = action;
    }

    /** Whether that has changed anything. */
    boolean update() {
      boolean before = isEnabled();
      setBaseEnabled(possible.getAsBoolean());
      return before != isEnabled();
    }

    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
      action.run();
      return null;
    }
  }
}
