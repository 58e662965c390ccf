package org.shoplab.lab.scenarios;

import static java.util.stream.Collectors.joining;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Sweep;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.Distribution;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.lab.web.Field;
import org.shoplab.lab.web.FormValues;

/** The conditions in a scenario form: a tick for each distribution, and a list of numbers for each factor. */
public final class ConditionFields {
    private static final String DISTRIBUTION = "distribution";
    private static final String ALL = "conditions";
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<![\\d.,])(\\d++),(\\d++)(?![.,]\\d)");

    /** A distribution, ticked or not. */
    public record Tick(Distribution distribution, boolean isChecked) {}

    private final FormValues values;

    ConditionFields(FormValues values) {
        this.values = values;
    }

    void fill(Sweep sweep) {
        values.set(
                DISTRIBUTION,
                sweep.distributions().stream().map(Distribution::key).toList());
        for (Factor factor : Factor.values()) {
            values.set(
                    factor.key(),
                    sweep.values(factor).stream().map(Numbers::plain).collect(joining(", ")));
        }
    }

    Optional<Sweep> read(Shop shop) {
        Optional<Sweep> distributions = values.check(
                DISTRIBUTION,
                () -> Sweep.DEFAULT.with(values.all(DISTRIBUTION).stream()
                        .map(Distribution::parse)
                        .toList()));
        Map<Factor, List<Double>> factors = new EnumMap<>(Factor.class);
        for (Factor factor : Factor.values()) {
            if (!values.text(factor.key()).isBlank()) {
                values.read(factor.key(), text -> parseList(factor, text)).ifPresent(list -> factors.put(factor, list));
            } else if (factor == Factor.DUE_FACTOR) {
                values.verify(factor.key(), () -> ShopModel.checkDueDates(shop, Conditions.DEFAULT));
            }
        }
        return distributions.flatMap(sweep -> values.check(ALL, () -> new Sweep(sweep.distributions(), factors)));
    }

    private static List<Double> parseList(Factor factor, String text) {
        Matcher ambiguous = DECIMAL_COMMA.matcher(text);
        if (ambiguous.find()) {
            throw new InputException(
                    "\"%1$s,%2$s\" could be one value or two. Write \"%1$s.%2$s\" for one, or \"%1$s, %2$s\" for two."
                            .formatted(ambiguous.group(1), ambiguous.group(2)));
        }
        List<Double> list = Stream.of(text.split("[,;\\s]+")).map(factor::parse).toList();
        return Sweep.DEFAULT.with(factor, list).values(factor);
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

    public List<Field> factors() {
        return Stream.of(Factor.values())
                .map(factor -> values.field(factor.key(), factor.label(), factor.help()))
                .toList();
    }

    public @Nullable String error() {
        return values.error(ALL);
    }
}
