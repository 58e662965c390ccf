/** The moments of each operation's duration, the distributions that have them, and the random numbers. */
@NullMarked
package org.shoplab.engine.uncertainty;

import org.jspecify.annotations.NullMarked;
