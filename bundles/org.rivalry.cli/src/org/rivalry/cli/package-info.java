/** The command line. */
@NonNullByDefault
package org.rivalry.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
