/** How input is checked and how a fault in it is worded, for every layer. */
@NullMarked
package org.shoplab.engine.input;

import org.jspecify.annotations.NullMarked;
