/** Estimates and tests on plain samples. A value that a sample is too small for is NaN. */
@NonNullByDefault
package org.rivalry.data.statistics;

import org.eclipse.jdt.annotation.NonNullByDefault;
