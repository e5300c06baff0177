/** Work that a widget waits for without holding the UI thread. */
@NonNullByDefault
package org.rivalry.views.work;

import org.eclipse.jdt.annotation.NonNullByDefault;
