package org.shoplab.lab.charts;

import java.util.List;
import org.shoplab.engine.policy.Catalogue;
import org.shoplab.engine.policy.Parameter;
import org.shoplab.engine.policy.PolicySpec;

/**
 * A policy's colour, the same on every page. Its kind gives the base; numbers below their defaults lighten it, those
 * above darken it, and each other choice turns the hue.
 */
public final class PolicyColours {
    private record Base(int hue, int saturation, int lightness) {}

    /** After Okabe and Ito's palette for colour-blind readers, with olive and grey for its yellow and black. */
    private static final List<Base> BASES = List.of(
            new Base(204, 72, 44),
            new Base(41, 100, 45),
            new Base(164, 100, 31),
            new Base(327, 45, 64),
            new Base(202, 77, 63),
            new Base(26, 100, 42),
            new Base(60, 50, 40),
            new Base(0, 0, 53));

    private static final int LIGHTEST_SHIFT = 28;
    private static final int DARKEST_SHIFT = 14;
    private static final int HUE_TURN = 32;

    private PolicyColours() {}

    public static String of(PolicySpec policy) {
        Base base = BASES.get(Catalogue.KINDS.indexOf(policy.kind()) % BASES.size());
        double belowDefaults = 0;
        int turns = 0;
        int turnsForThisChoice = 1;
        for (Parameter parameter : policy.kind().parameters()) {
            String value = policy.value(parameter);
            if (parameter.choices().isEmpty()) {
                belowDefaults += Math.log1p(Double.parseDouble(parameter.defaultValue()))
                        - Math.log1p(Double.parseDouble(value));
            } else {
                turns += turnsForThisChoice * parameter.choices().indexOf(value);
                turnsForThisChoice *= parameter.choices().size();
            }
        }
        long shift = Math.round(Math.tanh(belowDefaults) * (belowDefaults > 0 ? LIGHTEST_SHIFT : DARKEST_SHIFT));
        return "hsl(%s, %s%%, %s%%)"
                .formatted(
                        Math.floorMod(base.hue() - HUE_TURN * turns, 360), base.saturation(), base.lightness() + shift);
    }
}
