/** Scenarios, their cells, and running and summarising their replications. */
@NullMarked
package org.shoplab.engine.experiment;

import org.jspecify.annotations.NullMarked;
