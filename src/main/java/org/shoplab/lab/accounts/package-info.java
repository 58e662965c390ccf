/** Accounts, with their passwords, sessions and API tokens. */
@NullMarked
package org.shoplab.lab.accounts;

import org.jspecify.annotations.NullMarked;
