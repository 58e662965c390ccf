package org.shoplab.engine.experiment;

import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.simulation.Schedule;

/** What a schedule is judged by. Lower is better. */
public enum Measure {
    TARDINESS("tardiness", "tardiness", "The time by which jobs miss their due dates, added up."),
    WEIGHTED_TARDINESS(
            "weightedTardiness",
            "weighted tardiness",
            "Each job's tardiness times its weight, added up. The policies aim at this."),
    MAKESPAN("makespan", "makespan", "The time at which the last job finishes.");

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
            case MAKESPAN -> schedule.makespan();
        };
    }
}
