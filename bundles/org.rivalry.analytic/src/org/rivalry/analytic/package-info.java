/** The closed-form theory of the minimal model: regimes, durations and depth. */
@NonNullByDefault
package org.rivalry.analytic;

import org.eclipse.jdt.annotation.NonNullByDefault;
