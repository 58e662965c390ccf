package org.shoplab.cli;

import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.LocalResults;
import org.shoplab.engine.input.Range;
import picocli.CommandLine.Option;

/** The flag for how many threads simulate, and running an experiment on them. */
final class Threads {
    private static final double CHUNK_SECONDS = 0.5;
    private static final Range RANGE = new Range(1, 1024);

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Results do not depend on it. Default: the number of cores.")
    int count = Runtime.getRuntime().availableProcessors();

    LocalResults run(Experiment experiment, boolean keepsOutcomes, ProgressBar progress) {
        return LocalResults.run(
                experiment,
                round -> round.cut(CHUNK_SECONDS),
                RANGE.checkWhole("--threads", count),
                keepsOutcomes,
                progress::advance);
    }
}
