/** Rows of cells, read from and written to CSV and xlsx. It knows nothing of shops. */
@NullMarked
package org.shoplab.formats.sheets;

import org.jspecify.annotations.NullMarked;
