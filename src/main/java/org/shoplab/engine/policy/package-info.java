/** The scheduling policies, and the one catalogue of their names, parameters and help texts. */
@NullMarked
package org.shoplab.engine.policy;

import org.jspecify.annotations.NullMarked;
