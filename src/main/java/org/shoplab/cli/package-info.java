/** The commands that answer at once, with no server and no database. */
@NullMarked
package org.shoplab.cli;

import org.jspecify.annotations.NullMarked;
