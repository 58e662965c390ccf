/** Summaries of samples, and comparisons between samples that are paired by replication. */
@NullMarked
package org.shoplab.engine.statistics;

import org.jspecify.annotations.NullMarked;
