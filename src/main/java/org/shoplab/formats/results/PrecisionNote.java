package org.shoplab.formats.results;

import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Precision;
import org.shoplab.engine.input.Words;

/** Says how a run that was to go on until precise has ended. */
public final class PrecisionNote {
    private PrecisionNote() {}

    /** Empty for any other run. */
    public static String of(Experiment experiment, boolean missed) {
        Precision precision = experiment.scenario().precision();
        if (precision == null) {
            return "";
        }
        String unit = precision.isPercent() ? null : experiment.measure().unitIn(experiment.shop());
        return (missed
                        ? "It stopped at its cap of %s, before %s mean %s was known to within ±%s."
                        : "It stopped after %s, when %s mean %s was known to within ±%s.")
                .formatted(
                        Words.count(experiment.replications(), "replication"),
                        experiment.cells().size() == 1
                                        && experiment.scenario().policies().size() == 1
                                ? "the"
                                : "every difference in",
                        experiment.measure().label(),
                        precision.text() + (unit == null ? "" : " " + unit));
    }
}
