/** Runs side by side, and the comparisons that a team has saved. */
@NullMarked
package org.shoplab.lab.comparisons;

import org.jspecify.annotations.NullMarked;
