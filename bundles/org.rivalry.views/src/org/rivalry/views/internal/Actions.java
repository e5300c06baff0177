package org.rivalry.views.internal;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.ResourceLocator;

/** Makes the actions of menus and toolbars. */
public final class Actions {
  private Actions() {}

  /**
   * @param label with its mnemonic, and its key after a tab
   * @param icon the stem of a file in this bundle's icons, or empty
   */
  public static Action of(String label, String icon, Runnable effect) {
    Action action =
        new Action(label) {
          @Override
          public void run() {
            effect.run();
          }
        };
    action.setId("org.rivalry.views." + icon);
    action.setToolTipText(Action.removeMnemonics(Action.removeAcceleratorText(label)));
    ResourceLocator.imageDescriptorFromBundle(Actions.class, "icons/" + icon + ".svg")
        .ifPresent(action::setImageDescriptor);
    return action;
  }
}
