package org.shoplab.engine.experiment;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.Distribution;
import org.shoplab.engine.uncertainty.Factor;

/** The values that each condition takes. A factor that is left out has its default in every cell. */
public record Sweep(List<Distribution> distributions, Map<Factor, List<Double>> factors) {
    public static final int MOST_CELLS = 500;
    public static final Sweep DEFAULT = new Sweep(List.of(Conditions.DEFAULT.distribution()), Map.of());

    public Sweep {
        distributions = List.copyOf(distributions);
        checkValues(
                "distribution", distributions.stream().map(Distribution::key).toList());
        Map<Factor, List<Double>> checked = new EnumMap<>(Factor.class);
        factors.forEach((factor, values) -> checked.put(factor, checked(factor, values)));
        factors = Collections.unmodifiableMap(checked);
        double cells = distributions.size();
        for (List<Double> values : checked.values()) {
            cells *= values.size();
        }
        if (cells > MOST_CELLS) {
            throw new InputException("the conditions cross into %s cells. The limit is %s; list fewer values."
                    .formatted(Numbers.plain(cells), MOST_CELLS));
        }
    }

    private static List<Double> checked(Factor factor, List<Double> values) {
        List<Double> checked = values.stream().map(factor::check).toList();
        checkValues(factor.key(), checked.stream().map(Numbers::plain).toList());
        return checked;
    }

    private static void checkValues(String key, List<String> values) {
        if (values.isEmpty()) {
            throw new InputException("there is no %s. Give at least one.".formatted(key));
        }
        Names.checkDistinct(key, values);
    }

    public Sweep with(List<Distribution> others) {
        return new Sweep(others, factors);
    }

    public Sweep with(Factor factor, List<Double> values) {
        Map<Factor, List<Double>> changed = new HashMap<>(factors);
        changed.put(factor, values);
        return new Sweep(distributions, changed);
    }

    /** The factor's values, its default if it has none, or nothing if it has no default either. */
    public List<Double> values(Factor factor) {
        return factors.getOrDefault(factor, factor.defaultValue().stream().toList());
    }

    /** Every combination, with the last condition varying fastest. */
    public List<Conditions> cells() {
        Stream<Conditions> cells = distributions.stream().map(Conditions.DEFAULT::with);
        for (Map.Entry<Factor, List<Double>> factor : factors.entrySet()) {
            cells = cells.flatMap(cell -> factor.getValue().stream().map(value -> cell.with(factor.getKey(), value)));
        }
        return cells.toList();
    }
}
