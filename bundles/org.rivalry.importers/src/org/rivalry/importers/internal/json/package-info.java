/** JSON, as jsPsych and JATOS save it. */
@NonNullByDefault
package org.rivalry.importers.internal.json;

import org.eclipse.jdt.annotation.NonNullByDefault;
