/** What passes between a user and the readers of shop files: corrections one way, findings the other. */
@NullMarked
package org.shoplab.formats.reading;

import org.jspecify.annotations.NullMarked;
