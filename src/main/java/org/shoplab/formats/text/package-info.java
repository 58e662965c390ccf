/** Bytes to text on the way in; figures and aligned tables on the way out. */
@NullMarked
package org.shoplab.formats.text;

import org.jspecify.annotations.NullMarked;
