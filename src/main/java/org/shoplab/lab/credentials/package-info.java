/** Email addresses, passwords and random secrets: their rules and their hashes. */
@NullMarked
package org.shoplab.lab.credentials;

import org.jspecify.annotations.NullMarked;
