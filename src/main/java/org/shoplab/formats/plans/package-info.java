/** A plan as a dispatch list for each machine, and the one way in for a plan's file. */
@NullMarked
package org.shoplab.formats.plans;

import org.jspecify.annotations.NullMarked;
