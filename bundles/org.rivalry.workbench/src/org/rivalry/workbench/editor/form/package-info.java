/** The editor's form pages and the controls that they are made of. */
@NonNullByDefault
package org.rivalry.workbench.editor.form;

import org.eclipse.jdt.annotation.NonNullByDefault;
