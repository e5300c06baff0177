/** The chart canvas and the views that follow the active experiment. */
@NonNullByDefault
package org.rivalry.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
