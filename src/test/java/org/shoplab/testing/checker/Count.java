package org.shoplab.testing.checker;

import java.util.function.IntBinaryOperator;

/** A number that changes in steps on the wall clock, such as the people present. Above 0 it also means "open". */
interface Count {
    /** Times that are this close are one instant. */
    double TOLERANCE = 1e-6;

    Count NONE = between(0, 0, 0);
    Count ALWAYS = between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 1);

    /** Hears of each stretch in which work advances. */
    interface Stretches {
        void add(double from, double to);
    }

    int at(double time);

    /** A later time, up to which the number stays as it is. */
    double steadyUntil(double time);

    /** Once everything of this instant has happened. */
    default int justAfter(double time) {
        return at(time + TOLERANCE);
    }

    /** The first instant by which it has been open for so long. */
    default double endOf(double start, double work) {
        return endOf(start, work, (from, to) -> {});
    }

    default double endOf(double start, double work, Stretches worked) {
        double now = start;
        double left = work;
        while (left > TOLERANCE && now < Double.POSITIVE_INFINITY) {
            double next = steadyUntil(now);
            if (at(now) > 0) {
                if (now + left <= next) {
                    worked.add(now, now + left);
                    return now + left;
                }
                worked.add(now, next);
                left -= next - now;
            }
            now = next;
        }
        return now;
    }

    default Count plus(Count other) {
        return with(other, Integer::sum);
    }

    /** Never fewer than 0. */
    default Count less(Count other) {
        return with(other, (mine, theirs) -> Math.max(0, mine - theirs));
    }

    default Count times(int factor) {
        return with(ALWAYS, (mine, one) -> mine * one * factor);
    }

    default Count during(Count other) {
        return with(other, (mine, theirs) -> theirs > 0 ? mine : 0);
    }

    default Count except(Count other) {
        return with(other, (mine, theirs) -> theirs > 0 ? 0 : mine);
    }

    private Count with(Count other, IntBinaryOperator operator) {
        Count first = this;
        return new Count() {
            @Override
            public int at(double time) {
                return operator.applyAsInt(first.at(time), other.at(time));
            }

            @Override
            public double steadyUntil(double time) {
                return Math.min(first.steadyUntil(time), other.steadyUntil(time));
            }
        };
    }

    /** It includes its start and not its end. */
    static Count between(double from, double to, int size) {
        return new Count() {
            @Override
            public int at(double time) {
                return from <= time && time < to ? size : 0;
            }

            @Override
            public double steadyUntil(double time) {
                if (time < from) {
                    return from;
                }
                return time < to ? to : Double.POSITIVE_INFINITY;
            }
        };
    }
}
