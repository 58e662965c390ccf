package org.shoplab.engine.experiment;

/** A finished experiment, wherever it is kept. Cells and policies count from 0, in the scenario's order. */
public interface Results {
    Experiment experiment();

    CellSummary summary(int cell);

    /** A policy's chunks in order of replication. They may be fetched one at a time. */
    Iterable<Outcomes> outcomes(int cell, int policy);
}
