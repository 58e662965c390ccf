/** The entry point, which joins the command line and the lab. */
@NullMarked
package org.shoplab;

import org.jspecify.annotations.NullMarked;
