/** Regimes, their boundaries and their diagrams. */
@NonNullByDefault
package org.rivalry.explore.regimes;

import org.eclipse.jdt.annotation.NonNullByDefault;
