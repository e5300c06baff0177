/** R's data files. Functions and environments in them are stepped over, never run. */
@NonNullByDefault
package org.rivalry.importers.internal.r;

import org.eclipse.jdt.annotation.NonNullByDefault;
