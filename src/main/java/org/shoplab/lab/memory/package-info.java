/** Shares the heap among large requests and tasks, so that they wait for each other and do not fill it. */
@NullMarked
package org.shoplab.lab.memory;

import org.jspecify.annotations.NullMarked;
