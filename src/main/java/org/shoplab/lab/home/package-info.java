/** A team's first page, and the examples. */
@NullMarked
package org.shoplab.lab.home;

import org.jspecify.annotations.NullMarked;
