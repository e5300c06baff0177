package org.rivalry.workbench.application;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IWorkbenchPage;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.rivalry.workbench.projects.Projects;
import org.rivalry.workbench.ui.Icons;
import org.rivalry.workbench.ui.Labels;
import org.rivalry.workbench.ui.WindowCommand;

/** The product's name, version and source. */
public final class About extends WindowCommand {
  @Override
  protected void run(IWorkbenchPage page) {
    Version version = FrameworkUtil.getBundle(About.class).getVersion();
    String text =
        """
        Rivalry Workbench %s.%s.%s

        Simulates, solves and analyses binocular rivalry and tracking continuous flash suppression.

        The model is that of Whyte et al. (2025), "A Minimal Quantitative Model of Perceptual \
        Suppression and Breakthrough in Visual Rivalry", arXiv:2510.17154.

        Built on Eclipse and JFreeChart; running on Java %s.
        Workspace: %s"""
            .formatted(
                version.getMajor(),
                version.getMinor(),
                version.getMicro(),
                Runtime.version().feature(),
                Projects.home());
    new MessageDialog(
        shell(page),
        "About Rivalry Workbench",
        null,
        Labels.literal(text),
        MessageDialog.NONE,
        0,
        "Close") {
      @Override
      public Image getImage() {
        return Icons.on(getShell(), "rivalry64.png");
      }
    }.open();
  }
}
