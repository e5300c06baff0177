/** Levelt's four propositions. */
@NonNullByDefault
package org.rivalry.explore.levelt;

import org.eclipse.jdt.annotation.NonNullByDefault;
