package org.rivalry.workbench.application;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.views.IViewDescriptor;
import org.rivalry.workbench.editor.ProblemsView;
import org.rivalry.workbench.projects.ProjectExplorer;

/** The View menu's entries: every view that is not the platform's own, a plug-in's too. */
public final class ViewMenu extends CompoundContributionItem {
  @Override
  @NonNullByDefault({})
  protected IContributionItem[] getContributionItems() {
    List<IContributionItem> items = new ArrayList<>();
    IViewDescriptor[] views = PlatformUI.getWorkbench().getViewRegistry().getViews();
    Arrays.sort(views, Comparator.comparing(IViewDescriptor::getLabel));
    for (IViewDescriptor view : views) {
      if (!view.getId().startsWith("org.eclipse.")
          && !List.of(ProjectExplorer.ID, ProblemsView.ID).contains(view.getId())) {
        items.add(item(view));
      }
    }
    return items.toArray(IContributionItem[]::new);
  }

  private static IContributionItem item(IViewDescriptor view) {
    var item =
        new CommandContributionItemParameter(
            PlatformUI.getWorkbench(),
            view.getId(),
            IWorkbenchCommandConstants.VIEWS_SHOW_VIEW,
            CommandContributionItem.STYLE_PUSH);
    item.parameters = Map.of(IWorkbenchCommandConstants.VIEWS_SHOW_VIEW_PARM_ID, view.getId());
    item.label = view.getLabel();
    item.icon = view.getImageDescriptor();
    return new CommandContributionItem(item);
  }
}
