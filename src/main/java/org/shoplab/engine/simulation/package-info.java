/** The one simulator, what a policy may see of it, and the schedule that comes out. */
@NullMarked
package org.shoplab.engine.simulation;

import org.jspecify.annotations.NullMarked;
