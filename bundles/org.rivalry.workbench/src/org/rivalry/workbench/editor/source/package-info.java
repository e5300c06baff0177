/** The editor's page of TOML text. */
@NonNullByDefault
package org.rivalry.workbench.editor.source;

import org.eclipse.jdt.annotation.NonNullByDefault;
