/** Teams, which own everything that is stored. */
@NullMarked
package org.shoplab.lab.accounts;

import org.jspecify.annotations.NullMarked;
