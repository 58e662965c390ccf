/** Shops in and out: files of any format, told apart by their content; exports; and the difference between two shops. */
@NullMarked
package org.shoplab.formats.shops;

import org.jspecify.annotations.NullMarked;
