/** Searches for the plan that does best on sampled futures. */
@NullMarked
package org.shoplab.engine.search;

import org.jspecify.annotations.NullMarked;
