/** The parts of the minimal model's theory: regimes, stationary terms and the recursion. */
@NonNullByDefault
package org.rivalry.analytic.minimal;

import org.eclipse.jdt.annotation.NonNullByDefault;
