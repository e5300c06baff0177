/** Decodes text, and suggests the word that was meant. */
@NonNullByDefault
package org.rivalry.common.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
