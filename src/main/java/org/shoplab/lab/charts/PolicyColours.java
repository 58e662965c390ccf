package org.shoplab.lab.charts;

import io.quarkus.qute.TemplateExtension;
import java.util.List;
import java.util.Map;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.policy.Catalogue;
import org.shoplab.engine.policy.Parameter;
import org.shoplab.engine.policy.PolicySpec;

/**
 * A policy's colour, the same on every page. Its kind gives the base; numbers below their defaults lighten it, those
 * above darken it, and each other choice turns the hue. So does a count whose default is no number, such as a horizon.
 */
public final class PolicyColours {
    private record Base(int hue, int saturation, int lightness) {}

    /**
     * First Okabe and Ito's palette for colour-blind readers, with olive and indigo for its yellow and black. No palette
     * keeps over twenty apart, so the further rules take hues in between, and alternate between dark and light.
     */
    private static final List<Base> BASES = List.of(
            new Base(204, 72, 44),
            new Base(41, 100, 45),
            new Base(164, 100, 31),
            new Base(327, 45, 64),
            new Base(202, 77, 63),
            new Base(26, 100, 42),
            new Base(60, 50, 40),
            new Base(255, 55, 55));

    /** By now the steps in hue have come round to earlier rules, so the two for set-ups stand apart by being vivid. */
    private static final Map<String, Base> VIVID_BASES =
            Map.of("atcs", new Base(290, 85, 52), "family", new Base(100, 90, 40));

    private static final int FURTHER_HUE_STEP = 67;

    private static final int LIGHTEST_SHIFT = 28;
    private static final int DARKEST_SHIFT = 14;
    private static final int HUE_TURN = 32;
    private static final int HUE_PER_SIZE = 25;
    private static final int OPEN_DEFAULT_DAMPING = 10;

    private PolicyColours() {}

    /** Templates ask for it as {@code policy.colour}. */
    @TemplateExtension(matchName = "colour")
    public static String of(PolicySpec policy) {
        int position = Catalogue.KINDS.indexOf(policy.kind());
        Base base = position < BASES.size()
                ? BASES.get(position)
                : VIVID_BASES.getOrDefault(
                        policy.kind().name(), new Base(position * FURTHER_HUE_STEP, 40, position % 2 == 0 ? 38 : 60));
        double belowDefaults = 0;
        double belowOpenDefaults = 0;
        int turns = 0;
        int turnsForThisChoice = 1;
        for (Parameter parameter : policy.kind().parameters()) {
            String value = policy.value(parameter);
            if (parameter.choices().isEmpty()) {
                double below = size(parameter.defaultValue()) - size(value);
                if (Numbers.isNumber(parameter.defaultValue())) {
                    belowDefaults += below;
                } else {
                    // Any usual value lies so far below such a default that all would get the palest shade.
                    belowDefaults += below / OPEN_DEFAULT_DAMPING;
                    belowOpenDefaults += below;
                }
            } else {
                turns += turnsForThisChoice * turnsOf(value, parameter.choices());
                turnsForThisChoice *= parameter.choices().size();
            }
        }
        long shift = Math.round(Math.tanh(belowDefaults) * (belowDefaults > 0 ? LIGHTEST_SHIFT : DARKEST_SHIFT));
        return "hsl(%s, %s%%, %s%%)"
                .formatted(
                        Math.floorMod(
                                base.hue() - HUE_TURN * turns - Math.round(HUE_PER_SIZE * belowOpenDefaults), 360),
                        base.saturation(),
                        base.lightness() + shift);
    }

    /** A count that is left to the policy stands for a large one. */
    private static double size(String value) {
        return Math.log1p(Numbers.isNumber(value) ? Double.parseDouble(value) : 1e5);
    }

    /** A user's own plan is none of the choices. */
    private static int turnsOf(String value, List<String> choices) {
        return choices.contains(value) ? choices.indexOf(value) : choices.size() + Math.floorMod(value.hashCode(), 7);
    }
}
