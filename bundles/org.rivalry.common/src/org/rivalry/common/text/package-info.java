/** Text from and for people: its encoding, its order, near spellings, and counts in words. */
@NonNullByDefault
package org.rivalry.common.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
