/** What all figures share: how a level of a factor looks, and the axis of each quantity. */
@NonNullByDefault
package org.rivalry.charts.style;

import org.eclipse.jdt.annotation.NonNullByDefault;
