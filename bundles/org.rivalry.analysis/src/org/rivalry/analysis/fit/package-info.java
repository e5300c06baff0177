/**
 * Fits a model's parameters to typed targets or to reports. {@link
 * org.rivalry.analysis.fit.Fitting} is the way in. Every error is in seconds, and no digit depends
 * on the number of threads.
 */
@NonNullByDefault
package org.rivalry.analysis.fit;

import org.eclipse.jdt.annotation.NonNullByDefault;
