package org.shoplab.lab.charts;

import java.util.HexFormat;
import java.util.List;
import org.shoplab.engine.policy.Catalogue;
import org.shoplab.engine.policy.Parameter;
import org.shoplab.engine.policy.PolicySpec;

/** A policy's colour, the same on every page: a hue for its kind, and a shade for its parameters. */
public final class PolicyColours {
    /** Okabe and Ito's palette for colour-blind readers, with olive and grey for its yellow and black. */
    private static final List<Integer> HUES =
            List.of(0x1f7fc0, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00, 0x999933, 0x888888);

    private static final double LARGEST_SHIFT = 0.45;

    private PolicyColours() {}

    public static String of(PolicySpec policy) {
        int hue = HUES.get(Catalogue.KINDS.indexOf(policy.kind()) % HUES.size());
        double shift = LARGEST_SHIFT * Math.tanh(departure(policy));
        StringBuilder colour = new StringBuilder("#");
        for (int bits = 16; bits >= 0; bits -= 8) {
            int channel = (hue >> bits) & 0xff;
            colour.append(HexFormat.of()
                    .toHexDigits((byte) Math.round(channel + shift * (shift > 0 ? 255 - channel : channel))));
        }
        return colour.toString();
    }

    /** Positive, and so lighter, for numbers below their defaults; darker for those above and for other choices. */
    private static double departure(PolicySpec policy) {
        double departure = 0;
        int weight = 0;
        for (Parameter parameter : policy.kind().parameters()) {
            String value = policy.value(parameter);
            weight++;
            departure -= parameter.choices().isEmpty()
                    ? Math.log((1 + Double.parseDouble(value)) / (1 + Double.parseDouble(parameter.defaultValue())))
                    : 0.3 * weight * parameter.choices().indexOf(value);
        }
        return departure;
    }
}
