/** Collections that are too large to hold whole. */
@NullMarked
package org.shoplab.engine.lists;

import org.jspecify.annotations.NullMarked;
