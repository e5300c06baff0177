/** The editor of a model's equations, and the commands that make, import and export a model. */
@NonNullByDefault
package org.rivalry.workbench.models;

import org.eclipse.jdt.annotation.NonNullByDefault;
