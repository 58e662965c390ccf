/** What a run shows: its progress, its results, one replication and the decisions in it. */
@NullMarked
package org.shoplab.lab.results;

import org.jspecify.annotations.NullMarked;
