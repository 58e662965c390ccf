/** The first page, and the examples that a new lab starts with. */
@NullMarked
package org.shoplab.lab.home;

import org.jspecify.annotations.NullMarked;
