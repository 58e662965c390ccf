package org.shoplab.formats.results;

import org.jspecify.annotations.Nullable;
import org.shoplab.engine.statistics.Interval;
import org.shoplab.engine.statistics.Summary;

/** The figures that JSON and CSV give for each measure. */
enum Statistic {
    MEAN("mean"),
    MEDIAN("median"),
    MIN("min"),
    MAX("max"),
    MEAN_LOW("meanLow"),
    MEAN_HIGH("meanHigh"),
    P90("p90"),
    P95("p95"),
    WORST_MEAN("worstMean");

    private final String key;

    Statistic(String key) {
        this.key = key;
    }

    String key() {
        return key;
    }

    /** One replication has no interval. */
    @Nullable
    Double of(Summary summary) {
        Interval interval = summary.meanInterval();
        if (this == MEAN_LOW || this == MEAN_HIGH) {
            return interval == null ? null : Double.valueOf(this == MEAN_LOW ? interval.low() : interval.high());
        }
        return switch (this) {
            case MEDIAN -> summary.median();
            case MIN -> summary.min();
            case MAX -> summary.max();
            case P90 -> summary.percentile(90);
            case P95 -> summary.percentile(95);
            case WORST_MEAN -> summary.worstMean();
            case MEAN, MEAN_LOW, MEAN_HIGH -> summary.mean();
        };
    }
}
