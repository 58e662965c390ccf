package org.shoplab.engine.comparison;

import java.util.Set;
import java.util.stream.Collectors;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.shop.Job;

/** How one run's results can be held against another's. */
public enum Pairing {
    /** They share their random numbers, so each replication is compared with its twin. */
    PAIRED,
    OTHER_SEED,
    /** The seed is the same, but luck goes by a job's name. */
    OTHER_JOBS;

    public static Pairing of(Experiment one, Experiment other) {
        if (one.scenario().seed() != other.scenario().seed()) {
            return OTHER_SEED;
        }
        Set<String> names = one.shop().jobs().stream().map(Job::name).collect(Collectors.toSet());
        boolean sharesAJob = other.shop().jobs().stream().map(Job::name).anyMatch(names::contains);
        return sharesAJob || (isCorrelated(one) && isCorrelated(other)) ? PAIRED : OTHER_JOBS;
    }

    /** Its durations then draw on a score that no job's name enters. */
    private static boolean isCorrelated(Experiment experiment) {
        return experiment.cells().stream().anyMatch(cell -> cell.correlation() > 0);
    }

    public boolean isPaired() {
        return this == PAIRED;
    }
}
