package org.shoplab.engine.uncertainty;

import org.apache.commons.math3.util.FastMath;

/**
 * The normal quantile by Wichura's algorithm AS 241 (1988), good to about 16 digits. Every draw passes through here,
 * and unlike the library's inverse error function it needs no logarithm for the central 85% of them.
 */
final class StandardNormal {
    private static final double CENTRE = 0.425;

    private static final double[] TAIL_TOP = {
        0.0007745450142783414, 0.022723844989269184, 0.2417807251774506, 1.2704582524523684,
        3.6478483247632045, 5.769497221460691, 4.630337846156546, 1.4234371107496835
    };
    private static final double[] TAIL_BOTTOM = {
        1.0507500716444169e-09,
        0.0005475938084995345,
        0.015198666563616457,
        0.14810397642748008,
        0.6897673349851,
        1.6763848301838038,
        2.053191626637759,
        1
    };
    private static final double[] FAR_TOP = {
        2.0103343992922881e-07, 2.7115555687434876e-05, 0.0012426609473880784, 0.026532189526576124,
        0.29656057182850487, 1.7848265399172913, 5.463784911164114, 6.657904643501103
    };
    private static final double[] FAR_BOTTOM = {
        2.0442631033899397e-15,
        1.421511758316446e-07,
        1.8463183175100548e-05,
        0.0007868691311456133,
        0.014875361290850615,
        0.1369298809227358,
        0.599832206555888,
        1
    };

    private StandardNormal() {}

    static double quantile(double probability) {
        double offset = probability - 0.5;
        return Math.abs(offset) <= CENTRE ? inTheCentre(offset) : inATail(probability);
    }

    /** The same for many. The first pass has no branch, so that the compiler can do several at a time. */
    static double[] quantiles(double[] probabilities) {
        double[] scores = new double[probabilities.length];
        for (int index = 0; index < scores.length; index++) {
            scores[index] = inTheCentre(probabilities[index] - 0.5);
        }
        int[] tails = new int[scores.length];
        int count = 0;
        for (int index = 0; index < scores.length; index++) {
            tails[count] = index;
            count += (int) (Double.doubleToRawLongBits(CENTRE - Math.abs(probabilities[index] - 0.5)) >>> 63);
        }
        for (int index = 0; index < count; index++) {
            scores[tails[index]] = inATail(probabilities[tails[index]]);
        }
        return scores;
    }

    private static double inTheCentre(double offset) {
        double x = 0.180625 - offset * offset;
        double top = ((2509.0809287301227 * x + 33430.57558358813) * x + 67265.7709270087) * x + 45921.95393154987;
        top = (((top * x + 13731.69376550946) * x + 1971.5909503065513) * x + 133.14166789178438) * x
                + 3.3871328727963665;
        double bottom = ((5226.495278852854 * x + 28729.085735721943) * x + 39307.89580009271) * x + 21213.794301586597;
        bottom = (((bottom * x + 5394.196021424751) * x + 687.1870074920579) * x + 42.31333070160091) * x + 1;
        return offset * (top / bottom);
    }

    private static double inATail(double probability) {
        double offset = probability - 0.5;
        double tail = Math.min(probability, 1 - probability);
        if (tail <= 0) {
            return offset * Double.POSITIVE_INFINITY;
        }
        double depth = Math.sqrt(-FastMath.log(tail));
        double size = depth <= 5 ? ratio(TAIL_TOP, TAIL_BOTTOM, depth - 1.6) : ratio(FAR_TOP, FAR_BOTTOM, depth - 5);
        return Math.copySign(size, offset);
    }

    private static double ratio(double[] top, double[] bottom, double x) {
        return polynomial(top, x) / polynomial(bottom, x);
    }

    private static double polynomial(double[] c, double x) {
        return ((((((c[0] * x + c[1]) * x + c[2]) * x + c[3]) * x + c[4]) * x + c[5]) * x + c[6]) * x + c[7];
    }
}
