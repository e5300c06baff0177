/** The models that come with the product. */
@NonNullByDefault
package org.rivalry.engine.models;

import org.eclipse.jdt.annotation.NonNullByDefault;
