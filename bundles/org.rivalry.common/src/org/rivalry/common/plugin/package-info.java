/** Names the plug-in behind a failure, with no need of OSGi. */
@NonNullByDefault
package org.rivalry.common.plugin;

import org.eclipse.jdt.annotation.NonNullByDefault;
