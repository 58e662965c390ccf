/** A new lab's first administrator, and the way back in for a lost one. */
@NullMarked
package org.shoplab.lab.setup;

import org.jspecify.annotations.NullMarked;
