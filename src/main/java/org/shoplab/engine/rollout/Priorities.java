package org.shoplab.engine.rollout;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The base policy of a rollout. A free machine looks at the operations that wait for it and at those on their way, and
 * takes, or waits for, the one with the least
 *
 * <pre>rank + slackWeight * max(0, urgentFrom - now) + impatience * (time until it should arrive)</pre>
 *
 * With a plan's start times as ranks it follows that plan loosely; with others it comes close to ATC.
 */
public final class Priorities {
    final double[] rank;
    final double[] urgentFrom;
    double slackWeight;
    double impatience;

    public Priorities(double[] rank, double[] urgentFrom, double slackWeight, double impatience) {
        this.rank = rank.clone();
        this.urgentFrom = urgentFrom.clone();
        this.slackWeight = slackWeight;
        this.impatience = impatience;
    }

    public Priorities copy() {
        return new Priorities(rank, urgentFrom, slackWeight, impatience);
    }

    public void copyFrom(Priorities other) {
        System.arraycopy(other.rank, 0, rank, 0, rank.length);
        System.arraycopy(other.urgentFrom, 0, urgentFrom, 0, rank.length);
        slackWeight = other.slackWeight;
        impatience = other.impatience;
    }

    /** The inverse of {@link #of}. */
    public double[] toNumbers() {
        return Stream.of(new double[] {slackWeight, impatience}, rank, urgentFrom)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    public static Priorities of(double[] numbers) {
        int middle = 1 + numbers.length / 2;
        return new Priorities(
                Arrays.copyOfRange(numbers, 2, middle),
                Arrays.copyOfRange(numbers, middle, numbers.length),
                numbers[0],
                numbers[1]);
    }
}
