package org.shoplab.engine.uncertainty;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.shop.Shop;

/** The numeric conditions of the whole shop, in the order that cells are crossed. Documents, flags and forms follow from this list. */
public enum Factor implements Variable {
    CORRELATION(
            "correlation",
            "Correlation",
            "How much operations run long together: 0 is independent, 1 is all at once.",
            new Range(0, 1),
            0.0),
    DUE_FACTOR(
            "dueFactor",
            "Due factor",
            "Sets each due date to the release plus this many times the job's work. Leave it out to keep the shop's dates.",
            new Range(0, 1000),
            null),
    REPAIR_FACTOR(
            "repairFactor",
            "Repair factor",
            "Multiplies every repair time: 3 is a plant where repairs take three times as long.",
            new Range(0, 1000),
            1.0),
    CV(
            "cv",
            "Variability (cv)",
            "The standard deviation of a time as a share of it, for operations with no sd of their own: 0.3 is 30%.",
            new Range(0, 100),
            0.0),
    MTBF_FACTOR(
            "mtbfFactor",
            "MTBF factor",
            "Multiplies the work between failures: 2 is a plant that fails half as often.",
            new Range(0.001, 1000),
            1.0),
    /** It has no default, so that the results of a scenario that does not name it keep their fields and columns. */
    SETUP_FACTOR(
            "setupFactor",
            "Set-up factor",
            "Multiplies every set-up and changeover: 0.5 is a plant that sets up twice as fast.",
            new Range(0, 1000),
            null);

    private final String key;
    private final String label;
    private final String help;
    private final double least;
    private final double most;
    private final @Nullable Double defaultValue;

    Factor(String key, String label, String help, Range range, @Nullable Double defaultValue) {
        this.key = key;
        this.label = label;
        this.help = help;
        this.least = range.least();
        this.most = range.most();
        this.defaultValue = defaultValue;
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public String words() {
        return key.replace("setup", "set-up").replaceAll("(?=\\p{Upper})", " ").toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }

    public String help() {
        return help;
    }

    @Override
    public Optional<Double> defaultValue() {
        return Optional.ofNullable(defaultValue);
    }

    @Override
    public Optional<Double> valueIn(Shop shop) {
        return this == SETUP_FACTOR ? Optional.of(1.0) : defaultValue();
    }

    @Override
    public boolean equipsTheShop() {
        return this == SETUP_FACTOR;
    }

    @Override
    public double check(double value) {
        return new Range(least, most).check("the " + key, value);
    }

    @Override
    public double parse(String text) {
        return check(Numbers.parse("the " + key, text));
    }
}
