/** TOML files, read with the place of every value and fault. */
@NonNullByDefault
package org.rivalry.common.toml;

import org.eclipse.jdt.annotation.NonNullByDefault;
