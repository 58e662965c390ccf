/** Stored scenarios and the form that writes them. */
@NullMarked
package org.shoplab.lab.scenarios;

import org.jspecify.annotations.NullMarked;
