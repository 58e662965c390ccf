/** Reads a shop from the tables that planners keep: finds the tables, tells their columns apart, and joins them. */
@NullMarked
package org.shoplab.formats.tables;

import org.jspecify.annotations.NullMarked;
