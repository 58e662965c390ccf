package org.shoplab.engine.comparison;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Axis;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Sweep;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.Distribution;
import org.shoplab.engine.uncertainty.Variable;

/**
 * What a cell is known by among several runs: its values for the conditions that any of them sweeps. A condition that
 * each run holds constant is not part of it, since a difference there is what the runs are compared for.
 *
 * @param distribution absent if no run sweeps it
 * @param factors without those that the cell has no value for, such as a due factor on a shop with its own dates
 */
public record CellKey(@Nullable Distribution distribution, Map<Variable, Double> factors) {
    /** The cell of another scenario on the same shop that meets this one. */
    public static Optional<Integer> counterpart(Experiment experiment, int cell, Sweep other) {
        List<Axis> axes = Stream.of(experiment.scenario().conditions(), other)
                .flatMap(sweep -> sweep.axes().stream())
                .toList();
        CellKey key = of(experiment.cells().get(cell), experiment.shop(), axes);
        List<Conditions> cells = other.cells();
        return IntStream.range(0, cells.size())
                .filter(index -> of(cells.get(index), experiment.shop(), axes).equals(key))
                .boxed()
                .findFirst();
    }

    /** Takes the axes of all the runs. */
    static CellKey of(Conditions cell, Shop shop, List<Axis> axes) {
        Map<Variable, Double> factors = new TreeMap<>(Variable.order());
        Distribution distribution = null;
        for (Axis axis : axes) {
            Variable variable = axis.variable();
            if (variable == null) {
                distribution = cell.distribution();
            } else {
                Optional.ofNullable(cell.factors().get(variable))
                        .or(() -> variable.valueIn(shop))
                        .ifPresent(value -> factors.put(variable, value));
            }
        }
        return new CellKey(distribution, Collections.unmodifiableMap(factors));
    }
}
