/**
 * Tests over participants: the design that the data show, its ANOVA, and its pairs of levels. Each
 * result can be said as a sentence, and so can the reason why there is none.
 */
@NonNullByDefault
package org.rivalry.statistics.inference;

import org.eclipse.jdt.annotation.NonNullByDefault;
