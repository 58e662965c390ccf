/** Runs: their records, the queue and workers that carry them out, and their stored results. */
@NullMarked
package org.shoplab.lab.runs;

import org.jspecify.annotations.NullMarked;
