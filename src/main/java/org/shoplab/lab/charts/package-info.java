/** The data that the browser's charts draw, and the colours of the policies. */
@NullMarked
package org.shoplab.lab.charts;

import org.jspecify.annotations.NullMarked;
