/** Stored shops, their versions and their pages. */
@NullMarked
package org.shoplab.lab.shops;

import org.jspecify.annotations.NullMarked;
