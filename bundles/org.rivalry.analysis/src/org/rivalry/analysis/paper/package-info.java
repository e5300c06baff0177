/** The results and claims of Whyte et al. (2025), computed anew. */
@NonNullByDefault
package org.rivalry.analysis.paper;

import org.eclipse.jdt.annotation.NonNullByDefault;
