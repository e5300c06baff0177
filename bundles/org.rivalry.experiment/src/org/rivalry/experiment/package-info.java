/** The experiment file: read, validated and edited in place. */
@NonNullByDefault
package org.rivalry.experiment;

import org.eclipse.jdt.annotation.NonNullByDefault;
