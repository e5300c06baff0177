/** Figures of the model. Each draws a result that has already been computed. */
@NonNullByDefault
package org.rivalry.charts.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
