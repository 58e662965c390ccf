package org.shoplab.engine.uncertainty;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One cell of a scenario: a distribution and one value for each factor. A factor that is left out takes its default. */
public record Conditions(Distribution distribution, Map<Factor, Double> factors) {
    public static final Conditions DEFAULT = new Conditions(Distribution.LOGNORMAL, Map.of());

    public Conditions {
        Map<Factor, Double> complete = new EnumMap<>(Factor.class);
        for (Factor factor : Factor.values()) {
            Optional.ofNullable(factors.get(factor))
                    .or(factor::defaultValue)
                    .ifPresent(value -> complete.put(factor, factor.check(value)));
        }
        factors = Collections.unmodifiableMap(complete);
    }

    public Conditions with(Factor factor, double value) {
        Map<Factor, Double> changed = new EnumMap<>(factors);
        changed.put(factor, value);
        return new Conditions(distribution, changed);
    }

    public Conditions with(Distribution other) {
        return new Conditions(other, factors);
    }

    public double correlation() {
        return requireNonNull(factors.get(Factor.CORRELATION));
    }

    public @Nullable Double dueFactor() {
        return factors.get(Factor.DUE_FACTOR);
    }

    public double repairFactor() {
        return requireNonNull(factors.get(Factor.REPAIR_FACTOR));
    }

    public double cv() {
        return requireNonNull(factors.get(Factor.CV));
    }
}
