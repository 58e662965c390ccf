package org.shoplab.lab.scenarios;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shoplab.engine.experiment.Sweep;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.uncertainty.GroupFactor;
import org.shoplab.engine.uncertainty.GroupSetting;
import org.shoplab.engine.uncertainty.Variable;
import org.shoplab.lab.web.Thousands;

/** A condition's values as one field holds them: "2, 2.21". */
final class NumberLists {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d++,\\d++");

    /** Nobody writes a list's 0 as 000. */
    private static final Pattern ROUND_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(,000)++");

    private NumberLists() {}

    static String write(List<Double> values) {
        return values.stream().map(Numbers::plain).collect(joining(", "));
    }

    static List<Double> read(Variable factor, String text) {
        boolean isWhole = factor instanceof GroupFactor named && named.setting() == GroupSetting.MACHINES;
        List<Double> list = Stream.of(text.split(",*+[;\\s][,;\\s]*+|,++$"))
                .flatMap(word -> valuesIn(word, isWhole))
                .map(factor::parse)
                .toList();
        return Sweep.DEFAULT.with(factor, list).values(factor);
    }

    /** A comma with no space after it may part values, group thousands or mark decimals. It must be clear which. */
    private static Stream<String> valuesIn(String word, boolean isWhole) {
        if (ROUND_THOUSANDS.matcher(word).matches()) {
            return Stream.of(Thousands.ungrouped(word));
        }
        boolean mayBeDecimal = !isWhole && DECIMAL_COMMA.matcher(word).matches();
        List<String> asOne = new ArrayList<>();
        if (mayBeDecimal) {
            asOne.add(Words.quoted(word.replace(',', '.')));
        }
        if (Thousands.areGroupedIn(word)) {
            asOne.add(Words.quoted(Thousands.ungrouped(word)));
        }
        if (!asOne.isEmpty()) {
            String several = word.indexOf(',') == word.lastIndexOf(',') ? "two" : "several";
            throw new InputException("%s could be one value or %s. Write %s for one, or %s for %2$s."
                    .formatted(
                            Words.quoted(word),
                            several,
                            Words.listed(asOne, "or"),
                            Words.quoted(word.replace(",", ", "))));
        }
        if (word.matches(".*,0\\d.*")) {
            throw new InputException(
                    "%s is unclear. Write numbers without commas, and a space after each one in a list."
                            .formatted(Words.quoted(word)));
        }
        return Stream.of(word.split(",+"));
    }
}
