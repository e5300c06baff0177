/** TOML text: parsed with the place of every value, and edited with its comments kept. */
@NonNullByDefault
package org.rivalry.experiment.toml;

import org.eclipse.jdt.annotation.NonNullByDefault;
