/** What the controls and the views share: actions, saving, footnotes and messages. */
@NonNullByDefault
package org.rivalry.views.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
