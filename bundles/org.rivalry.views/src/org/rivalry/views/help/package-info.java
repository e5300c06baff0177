/** The manual, as the window shows it. It needs no browser and no network. */
@NonNullByDefault
package org.rivalry.views.help;

import org.eclipse.jdt.annotation.NonNullByDefault;
