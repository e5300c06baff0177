/** Errors, progress, numbers, tables and files: what every other bundle needs. */
@NonNullByDefault
package org.rivalry.common;

import org.eclipse.jdt.annotation.NonNullByDefault;
