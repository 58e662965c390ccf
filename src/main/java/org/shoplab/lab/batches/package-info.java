/** Scenarios that run on a schedule, and what changes from one firing to the next. */
@NullMarked
package org.shoplab.lab.batches;

import org.jspecify.annotations.NullMarked;
