/** The gate before every route, and the ways to sign in. */
@NullMarked
package org.shoplab.lab.signin;

import org.jspecify.annotations.NullMarked;
