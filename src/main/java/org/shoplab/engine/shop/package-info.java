/** The shop as its owner describes it: immutable records that are valid once built. */
@NullMarked
package org.shoplab.engine.shop;

import org.jspecify.annotations.NullMarked;
