/** The text formats of the research literature: OR-Library, Taillard's, Singer and Pinedo's, and Brandimarte's. */
@NullMarked
package org.shoplab.formats.benchmarks;

import org.jspecify.annotations.NullMarked;
