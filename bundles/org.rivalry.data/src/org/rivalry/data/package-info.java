/** Trials, periods and reports, and the rules that exclude them. Times are in seconds. */
@NonNullByDefault
package org.rivalry.data;

import org.eclipse.jdt.annotation.NonNullByDefault;
