package org.shoplab.engine.experiment;

import org.shoplab.engine.statistics.Standing;

/** The statistics of a finished experiment. Cells and policies count from 0, in the scenario's order. */
public interface Summaries {
    Experiment experiment();

    CellSummary summary(int cell);

    default Standing standing(int cell, Measure measure) {
        return Standing.of(summary(cell).by(measure), experiment().isRandom(cell));
    }
}
