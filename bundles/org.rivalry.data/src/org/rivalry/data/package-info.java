/** Reports and periods, exclusions and statistics. */
@NonNullByDefault
package org.rivalry.data;

import org.eclipse.jdt.annotation.NonNullByDefault;
