/** What an operator sees of a process: its metrics, probes and log. */
@NullMarked
package org.shoplab.lab.monitoring;

import org.jspecify.annotations.NullMarked;
