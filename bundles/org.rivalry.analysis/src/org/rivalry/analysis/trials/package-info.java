/** Many trials of a model at once, as the reports that an observer would give. */
@NonNullByDefault
package org.rivalry.analysis.trials;

import org.eclipse.jdt.annotation.NonNullByDefault;
