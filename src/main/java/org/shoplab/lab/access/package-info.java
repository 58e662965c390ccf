/** Who is asking, from where, and what they may do. */
@NullMarked
package org.shoplab.lab.access;

import org.jspecify.annotations.NullMarked;
