/** Cells of one run, or of several, held against a baseline. */
@NullMarked
package org.shoplab.engine.comparison;

import org.jspecify.annotations.NullMarked;
