/** Many noisy trials, as an observer's reports. */
@NonNullByDefault
package org.rivalry.explore.trials;

import org.eclipse.jdt.annotation.NonNullByDefault;
