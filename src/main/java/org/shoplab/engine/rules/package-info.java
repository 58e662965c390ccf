/** Dispatching rules: one small class for each, with its source. */
@NullMarked
package org.shoplab.engine.rules;

import org.jspecify.annotations.NullMarked;
