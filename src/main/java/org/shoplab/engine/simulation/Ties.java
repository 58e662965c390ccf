package org.shoplab.engine.simulation;

/** When two times, or two priorities, count as equal. */
public final class Ties {
    public static final double TOLERANCE = 1e-9;

    private Ties() {}

    /** How far the completion lies past the due date; rounding alone never makes a job late. */
    public static double tardiness(double completion, double due) {
        double lateness = completion - due;
        return lateness > TOLERANCE ? lateness : 0;
    }
}
