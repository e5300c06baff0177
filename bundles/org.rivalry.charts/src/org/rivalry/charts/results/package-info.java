/** Results folders: written whole or not at all, and read again. */
@NonNullByDefault
package org.rivalry.charts.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
