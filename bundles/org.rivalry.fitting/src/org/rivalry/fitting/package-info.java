/**
 * Fits a model's parameters to targets or to reports. Every error is in seconds, and no digit
 * depends on the number of threads.
 */
@NonNullByDefault
package org.rivalry.fitting;

import org.eclipse.jdt.annotation.NonNullByDefault;
