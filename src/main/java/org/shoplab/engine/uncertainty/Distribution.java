package org.shoplab.engine.uncertainty;

import java.util.List;
import org.shoplab.engine.input.Words;

/** The shape of the durations. All but {@link #FIXED} have exactly the mean and variance of the {@link Moments}. */
public enum Distribution {
    LOGNORMAL("lognormal", "Times vary smoothly around their mean, with an occasional long one."),
    BIMODAL("bimodal", "Each operation takes either its usual time or one much longer."),
    BREAKDOWNS("breakdowns", "Machines fail at random, and each failure adds one repair to the operation."),
    FIXED("fixed", "Every operation takes its mean time, though policies still plan for the risk.");

    private final String key;
    private final String help;

    Distribution(String key, String help) {
        this.key = key;
        this.help = help;
    }

    public static Distribution parse(String key) {
        return Words.choose("distribution", key, List.of(values()), Distribution::key);
    }

    /** The name in documents. */
    public String key() {
        return key;
    }

    public String help() {
        return help;
    }

    /** An operation's duration, leaving out any repairs that are drawn one by one. */
    Quantile duration(Moments moments) {
        return switch (this) {
            case LOGNORMAL -> Quantile.lognormal(moments.mean(), moments.variance());
            case BIMODAL -> Quantile.bimodal(moments);
            case BREAKDOWNS -> Quantile.lognormal(moments.nominal(), moments.ownSd() * moments.ownSd());
            case FIXED -> Quantile.constant(moments.mean());
        };
    }

    boolean drawsRepairs() {
        return this == BREAKDOWNS;
    }
}
