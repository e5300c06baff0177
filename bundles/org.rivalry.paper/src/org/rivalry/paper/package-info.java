/** The paper's figures, tables and claims. */
@NonNullByDefault
package org.rivalry.paper;

import org.eclipse.jdt.annotation.NonNullByDefault;
