package org.shoplab.engine.experiment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.Distribution;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.engine.uncertainty.GroupFactor;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.engine.uncertainty.Variable;

/** The values that each condition takes. A factor that is left out has its default in every cell. */
public record Sweep(List<Distribution> distributions, Map<Variable, List<Double>> factors) {
    public static final int MOST_CELLS = 500;
    public static final Sweep DEFAULT = new Sweep(List.of(Conditions.DEFAULT.distribution()), Map.of());

    public Sweep {
        distributions = List.copyOf(distributions);
        checkValues(
                "distribution", distributions.stream().map(Distribution::key).toList());
        Map<Variable, List<Double>> checked = new TreeMap<>(Variable.order());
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

    private static List<Double> checked(Variable factor, List<Double> values) {
        List<Double> checked = values.stream().map(factor::check).toList();
        checkValues(
                factor instanceof GroupFactor ? "value for " + factor.words() : factor.key(),
                checked.stream().map(Numbers::plain).toList());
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

    public Sweep with(Variable factor, List<Double> values) {
        Map<Variable, List<Double>> changed = new HashMap<>(factors);
        changed.put(factor, values);
        return new Sweep(distributions, changed);
    }

    /** The factor's values, its default if it has none, or nothing if it has no default either. */
    public List<Double> values(Variable factor) {
        return factors.getOrDefault(factor, factor.defaultValue().stream().toList());
    }

    /** The factors that every result states, and then any other condition that it has. */
    public List<Variable> variables() {
        return Stream.concat(
                        Stream.of(Factor.values()).filter(factor -> factor != Factor.SETUP_FACTOR),
                        factors.keySet().stream())
                .distinct()
                .toList();
    }

    /** The conditions that have several values, the one that varies slowest first. */
    public List<Axis> axes() {
        int stride = factors.values().stream().mapToInt(List::size).reduce(1, Math::multiplyExact);
        List<Axis> axes = new ArrayList<>();
        axes.add(new Axis(null, distributions.stream().map(Distribution::key).toList(), stride));
        for (Map.Entry<Variable, List<Double>> factor : factors.entrySet()) {
            stride /= factor.getValue().size();
            axes.add(new Axis(
                    factor.getKey(),
                    factor.getValue().stream().map(Numbers::plain).toList(),
                    stride));
        }
        return axes.stream().filter(axis -> axis.values().size() > 1).toList();
    }

    /** Refuses a shop that some cell does not suit, by trying the one with the most machines, set-up and failures. */
    public void checkFits(Shop shop) {
        Map<Variable, Double> extremes = new HashMap<>();
        factors.forEach((factor, values) ->
                extremes.put(factor, factor.equipsTheShop() ? Collections.max(values) : Collections.min(values)));
        ShopModel.checkFits(shop, new Conditions(distributions.get(0), extremes));
    }

    /** Each combination of the conditions that {@link Conditions#equip} heeds, once. */
    public List<Conditions> plants() {
        Map<Variable, List<Double>> equipment = new HashMap<>(factors);
        equipment.keySet().removeIf(factor -> !factor.equipsTheShop());
        return DEFAULT.with(equipment).cells();
    }

    private Sweep with(Map<Variable, List<Double>> others) {
        return new Sweep(distributions, others);
    }

    /** Every combination, with the last condition varying fastest. */
    public List<Conditions> cells() {
        Stream<Conditions> cells = distributions.stream().map(Conditions.DEFAULT::with);
        for (Map.Entry<Variable, List<Double>> factor : factors.entrySet()) {
            cells = cells.flatMap(cell -> factor.getValue().stream().map(value -> cell.with(factor.getKey(), value)));
        }
        return cells.toList();
    }
}
