/** What the controls and the views share: background work, actions and saving. */
@NonNullByDefault
package org.rivalry.views.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
