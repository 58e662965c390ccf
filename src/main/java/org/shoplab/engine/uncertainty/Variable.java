package org.shoplab.engine.uncertainty;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.shop.Shop;

/** A condition that takes a number: one for the whole shop, or one for a group. */
public sealed interface Variable permits Factor, GroupFactor {
    /** The order in which cells are crossed: the factors as listed, then each group setting by the group's name. */
    static Comparator<Variable> order() {
        return Comparator.<Variable>comparingInt(variable -> variable instanceof Factor factor
                        ? List.of(Factor.values()).indexOf(factor)
                        : Integer.MAX_VALUE)
                .thenComparing(Variable::key);
    }

    /** The name in tables and URLs. */
    String key();

    /** The name as it reads in a sentence: "due factor". */
    String words();

    Optional<Double> defaultValue();

    /** The value that a scenario has on this shop without naming the condition. */
    default Optional<Double> valueIn(Shop shop) {
        return defaultValue();
    }

    /** Whether it changes the shop's own fields: its machines, its crews or its set-ups. */
    boolean equipsTheShop();

    double check(double value);

    default double parse(String text) {
        return check(Numbers.parse("the " + words(), text));
    }
}
