/** Plans, the network that a plan makes of the unfinished work, its two bounds, and the moves that change it. */
@NullMarked
package org.shoplab.engine.plan;

import org.jspecify.annotations.NullMarked;
