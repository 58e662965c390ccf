/** Real dates, and the working time that the engine counts between them. Dates have no zone: they are the plant's wall clock. */
@NullMarked
package org.shoplab.engine.calendar;

import org.jspecify.annotations.NullMarked;
