/** Reports and tables as text for a terminal. */
@NonNullByDefault
package org.rivalry.charts.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
