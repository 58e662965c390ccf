package org.shoplab.engine.experiment;

/** The statistics of a finished experiment. Cells and policies count from 0, in the scenario's order. */
public interface Summaries {
    Experiment experiment();

    CellSummary summary(int cell);
}
