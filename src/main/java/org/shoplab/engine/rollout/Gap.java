package org.shoplab.engine.rollout;

/** The paired differences between two rivals' losses, as they come in. */
final class Gap {
    private int count;
    private double sum;
    private double sumOfSquares;

    void clear() {
        count = 0;
        sum = 0;
        sumOfSquares = 0;
    }

    void add(double difference) {
        count++;
        sum += difference;
        sumOfSquares += difference * difference;
    }

    double mean() {
        return sum / count;
    }

    /** The mean, less this many standard errors. */
    double atLeast(double errors) {
        double variance = count < 2 ? 0 : Math.max(0, sumOfSquares - sum * sum / count) / (count - 1);
        return mean() - errors * Math.sqrt(variance / count);
    }
}
