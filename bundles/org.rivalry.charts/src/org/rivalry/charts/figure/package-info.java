/** Figures as plain, immutable descriptions: what is drawn, and nothing of how. */
@NonNullByDefault
package org.rivalry.charts.figure;

import org.eclipse.jdt.annotation.NonNullByDefault;
