/** The text formats of the research literature: OR-Library, Taillard's, and Singer and Pinedo's. */
@NullMarked
package org.shoplab.formats.benchmarks;

import org.jspecify.annotations.NullMarked;
