/** The views of the experiment's model, and what they share. */
@NonNullByDefault
package org.rivalry.views.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
