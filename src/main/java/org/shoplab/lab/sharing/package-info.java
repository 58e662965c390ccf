/** Read-only links to runs, for people who have no account. */
@NullMarked
package org.shoplab.lab.sharing;

import org.jspecify.annotations.NullMarked;
