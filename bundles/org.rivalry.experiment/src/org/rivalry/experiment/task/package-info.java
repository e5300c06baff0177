/** Tasks, and how a command or a run does them without knowing any. */
@NonNullByDefault
package org.rivalry.experiment.task;

import org.eclipse.jdt.annotation.NonNullByDefault;
