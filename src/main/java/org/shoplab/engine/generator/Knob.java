package org.shoplab.engine.generator;

import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.shop.Shop;

/** The numbers that a random shop is made from. Flags, form and API follow from this list. */
public enum Knob {
    JOBS("jobs", "Jobs", "How many orders there are.", 20, 1, Shop.MOST_OPERATIONS, true),
    GROUPS("groups", "Machine groups", "Each is one kind of machine.", 6, 1, 1000, true),
    MACHINES("machines", "Machines in a group", "Identical machines that share a queue.", 1, 1, 10, true),
    OPERATIONS("operations", "Most operations in a job", "A job has from half as many to this many.", 6, 1, 1000, true),
    TIME(
            "time",
            "Mean time",
            "Of an operation, in minutes. Times are whole, and spread evenly from 1.",
            30,
            1,
            100_000,
            true),
    INTERVAL(
            "interval",
            "Time between releases",
            "On average. With 0, all jobs are there from the start.",
            20,
            0,
            100_000,
            false),
    DUE_FACTOR(
            "dueFactor",
            "Due factor",
            "A job is due this many times its own work after its release.",
            2,
            0,
            1000,
            false),
    CV("cv", "Variability (cv)", "Each time's standard deviation, as a share of it.", 0.3, 0, 100, false);

    private final String key;
    private final String label;
    private final String help;
    private final double defaultValue;
    private final double least;
    private final double most;
    private final boolean isWhole;

    Knob(String key, String label, String help, double defaultValue, double least, double most, boolean isWhole) {
        this.key = key;
        this.label = label;
        this.help = help;
        this.defaultValue = defaultValue;
        this.least = least;
        this.most = most;
        this.isWhole = isWhole;
    }

    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public String help() {
        return help;
    }

    public double defaultValue() {
        return defaultValue;
    }

    public double parse(String text) {
        String what = "the value of " + key;
        return new Range(least, most)
                .check(what, isWhole ? (double) Numbers.parseWhole(what, text) : Numbers.parse(what, text));
    }
}
