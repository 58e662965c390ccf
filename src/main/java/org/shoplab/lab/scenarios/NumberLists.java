package org.shoplab.lab.scenarios;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shoplab.engine.experiment.Sweep;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.uncertainty.GroupFactor;
import org.shoplab.engine.uncertainty.GroupSetting;
import org.shoplab.engine.uncertainty.Variable;

/** A condition's values as one field holds them: "2, 2.21". */
final class NumberLists {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<![\\d.,])(\\d++),(\\d++)(?![.,]\\d)");

    private NumberLists() {}

    static String write(List<Double> values) {
        return values.stream().map(Numbers::plain).collect(joining(", "));
    }

    static List<Double> read(Variable factor, String text) {
        Matcher ambiguous = DECIMAL_COMMA.matcher(text);
        boolean isWhole = factor instanceof GroupFactor named && named.setting() == GroupSetting.MACHINES;
        if (!isWhole && ambiguous.find()) {
            throw new InputException(
                    "\"%1$s,%2$s\" could be one value or two. Write \"%1$s.%2$s\" for one, or \"%1$s, %2$s\" for two."
                            .formatted(ambiguous.group(1), ambiguous.group(2)));
        }
        List<Double> list = Stream.of(text.split("[,;\\s]+")).map(factor::parse).toList();
        return Sweep.DEFAULT.with(factor, list).values(factor);
    }
}
