package org.shoplab.engine.experiment;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.simulation.Schedule;

/** What a schedule is judged by. Lower is better. */
public enum Measure {
    TARDINESS("tardiness", "tardiness", "The time by which jobs miss their due dates, added up."),
    WEIGHTED_TARDINESS(
            "weightedTardiness",
            "weighted tardiness",
            "Each job's tardiness times its weight, added up. The policies aim at this."),
    TARDY_JOBS("tardyJobs", "number of tardy jobs", "How many jobs miss their due dates."),
    MAKESPAN("makespan", "makespan", "The time at which the last job finishes."),
    FLOW_TIME("flowTime", "flow time", "The time from a job's release to its completion, averaged over the jobs.");

    private final String key;
    private final String label;
    private final String help;

    Measure(String key, String label, String help) {
        this.key = key;
        this.label = label;
        this.help = help;
    }

    /** What the policies minimise, under its plainer name where all weights are 1. */
    public static Measure objectiveOf(Shop shop) {
        return shop.hasWeights() ? WEIGHTED_TARDINESS : TARDINESS;
    }

    public static Measure parse(String key) {
        return Words.choose("measure", key, List.of(values()), Measure::key);
    }

    public boolean isTime() {
        return this != TARDY_JOBS;
    }

    /** Absent for a count, and for a shop that names no unit. */
    public @Nullable String unitIn(Shop shop) {
        return isTime() ? shop.timeUnit() : null;
    }

    /** Whether a value of 0 means that every job was on time. */
    public boolean isLateness() {
        return this != MAKESPAN && this != FLOW_TIME;
    }

    /** The name in documents. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public String help() {
        return help;
    }

    public double of(Schedule schedule) {
        return switch (this) {
            case TARDINESS -> schedule.tardiness();
            case WEIGHTED_TARDINESS -> schedule.weightedTardiness();
            case TARDY_JOBS -> schedule.tardyJobs();
            case MAKESPAN -> schedule.makespan();
            case FLOW_TIME -> schedule.flowTime();
        };
    }
}
