/** Shop files of any supported format, told apart by their content. */
@NullMarked
package org.shoplab.formats.shops;

import org.jspecify.annotations.NullMarked;
