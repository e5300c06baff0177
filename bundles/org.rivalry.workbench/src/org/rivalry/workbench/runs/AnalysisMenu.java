package org.rivalry.workbench.runs;

import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.rivalry.charts.analysis.Analysis;
import org.rivalry.extensions.Installed;
import org.rivalry.workbench.ui.Labels;

/** The entries of Run > Run One Analysis: those that are built in, then those of plug-ins. */
public final class AnalysisMenu extends CompoundContributionItem {
  @Override
  @NonNullByDefault({})
  protected IContributionItem[] getContributionItems() {
    return Installed.load().analyses().stream()
        .map(AnalysisMenu::item)
        .toArray(IContributionItem[]::new);
  }

  private static IContributionItem item(Analysis analysis) {
    var item =
        new CommandContributionItemParameter(
            PlatformUI.getWorkbench(),
            analysis.id(),
            RunAnalysis.COMMAND,
            CommandContributionItem.STYLE_PUSH);
    item.parameters = Map.of(RunAnalysis.PARAMETER, analysis.id());
    item.label = Labels.literal(analysis.title());
    return new CommandContributionItem(item);
  }
}
