package org.shoplab.formats.results;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.shoplab.engine.experiment.Results;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.Factor;

/** Streams a result as CSV, with the cell's conditions on every row. */
public final class ResultCsv {
    private static final Pattern FORMULA = Pattern.compile("\\s*+[=+@-]");

    private ResultCsv() {}

    public static void write(Results results, Detail detail, Writer out) throws IOException {
        CSVPrinter csv = new CSVPrinter(out, CSVFormat.RFC4180);
        ResultRows rows = new ResultRows(results, detail, Numbers::plain, ResultCsv::keptAsText);
        print(csv, conditionColumns("cell", "distribution", Factor::key), rows.header());
        List<Conditions> cells = results.experiment().cells();
        for (int cell = 0; cell < cells.size(); cell++) {
            Map<Factor, Double> factors = cells.get(cell).factors();
            List<String> conditions = conditionColumns(
                    Integer.toString(cell + 1),
                    cells.get(cell).distribution().key(),
                    factor -> Optional.ofNullable(factors.get(factor))
                            .map(Numbers::plain)
                            .orElse(""));
            rows.write(cell, row -> print(csv, conditions, row));
        }
        csv.flush();
    }

    private static List<String> conditionColumns(String cell, String distribution, Function<Factor, String> factor) {
        return Stream.concat(
                        Stream.of(cell, distribution),
                        Stream.of(Factor.values()).map(factor))
                .toList();
    }

    private static void print(CSVPrinter csv, List<String> conditions, List<String> row) throws IOException {
        for (String value : conditions) {
            csv.print(value);
        }
        csv.printRecord(row);
    }

    /** A leading apostrophe keeps a spreadsheet from running a name as a formula. */
    private static String keptAsText(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }
}
