package org.shoplab.engine.uncertainty;

/** A duration that is the usual one up to a normal score, and the disrupted one past it. */
record TwoPoints(double usual, double disrupted, double chanceDisrupted, double threshold) implements Quantile {
    static TwoPoints of(double usual, double disrupted, double chanceDisrupted) {
        return new TwoPoints(usual, disrupted, chanceDisrupted, -StandardNormal.quantile(chanceDisrupted));
    }

    @Override
    public double at(double score) {
        return score > threshold ? disrupted : usual;
    }

    @Override
    public double chanceAbove(double value) {
        return value < usual ? 1 : value < disrupted ? chanceDisrupted : 0;
    }
}
