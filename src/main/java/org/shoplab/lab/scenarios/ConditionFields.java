package org.shoplab.lab.scenarios;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Sweep;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.Distribution;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.engine.uncertainty.Variable;
import org.shoplab.lab.web.Field;
import org.shoplab.lab.web.FormValues;

/** The conditions in a scenario form: a tick for each distribution, and a list of numbers for each factor. */
public final class ConditionFields {
    private static final String DISTRIBUTION = "distribution";
    private static final String ALL = "conditions";

    /** A distribution, ticked or not. */
    public record Tick(Distribution distribution, boolean isChecked) {}

    private final FormValues values;
    private final Shop shop;
    private final GroupRows groups;
    private final GroupRows crews;

    ConditionFields(FormValues values, Shop shop) {
        this.shop = shop;
        groups = GroupRows.ofGroups(values, shop);
        crews = GroupRows.ofCrews(values, shop);
        this.values = values;
    }

    void fill(Sweep sweep) {
        values.set(
                DISTRIBUTION,
                sweep.distributions().stream().map(Distribution::key).toList());
        for (Factor factor : Factor.values()) {
            values.set(factor.key(), NumberLists.write(sweep.values(factor)));
        }
        groups.fill(sweep);
        crews.fill(sweep);
    }

    Optional<Sweep> read() {
        Optional<Sweep> distributions = values.check(
                DISTRIBUTION,
                () -> Sweep.DEFAULT.with(values.all(DISTRIBUTION).stream()
                        .map(Distribution::parse)
                        .toList()));
        Map<Variable, List<Double>> factors = new HashMap<>();
        for (Factor factor : Factor.values()) {
            if (!values.text(factor.key()).isBlank()) {
                values.read(factor.key(), text -> NumberLists.read(factor, text))
                        .ifPresent(list -> factors.put(factor, list));
            } else if (factor == Factor.DUE_FACTOR) {
                values.verify(factor.key(), () -> ShopModel.checkDueDates(shop, Conditions.DEFAULT));
            }
        }
        factors.putAll(groups.read());
        factors.putAll(crews.read());
        Optional<Sweep> sweep =
                distributions.flatMap(ticked -> values.check(ALL, () -> new Sweep(ticked.distributions(), factors)));
        if (!values.hasErrors()) {
            values.verify(ALL, () -> sweep.orElseThrow().checkFits(shop));
        }
        return sweep;
    }

    public GroupRows groups() {
        return groups;
    }

    public GroupRows crews() {
        return crews;
    }

    public List<Tick> distributions() {
        return Stream.of(Distribution.values())
                .map(distribution ->
                        new Tick(distribution, values.all(DISTRIBUTION).contains(distribution.key())))
                .toList();
    }

    public @Nullable String distributionError() {
        return values.error(DISTRIBUTION);
    }

    /** A shop without set-ups shows their factor only if it has a value, which saving would otherwise drop. */
    public List<Field> factors() {
        return Stream.of(Factor.values())
                .filter(factor -> factor != Factor.SETUP_FACTOR
                        || shop.hasSetups()
                        || !values.text(factor.key()).isBlank())
                .map(factor -> values.field(factor.key(), factor.label(), factor.help()))
                .toList();
    }

    public @Nullable String error() {
        return values.error(ALL);
    }
}
