/** The effect, power and length of a study that compares depth in two conditions. */
@NonNullByDefault
package org.rivalry.analysis.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
