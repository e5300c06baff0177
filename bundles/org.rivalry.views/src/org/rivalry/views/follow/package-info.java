/** Lets a plug-in's view follow the active experiment and its result. */
@NonNullByDefault
package org.rivalry.views.follow;

import org.eclipse.jdt.annotation.NonNullByDefault;
