/** What a user has changed in figures, and the file that keeps those changes from run to run. */
@NonNullByDefault
package org.rivalry.charts.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
