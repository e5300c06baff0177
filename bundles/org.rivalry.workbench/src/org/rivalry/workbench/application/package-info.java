/** The window itself: start-up, layout, menus and help. */
@NonNullByDefault
package org.rivalry.workbench.application;

import org.eclipse.jdt.annotation.NonNullByDefault;
