/** Plays sampled futures to their end, fast, under a base policy whose priorities can be improved. */
@NullMarked
package org.shoplab.engine.rollout;

import org.jspecify.annotations.NullMarked;
