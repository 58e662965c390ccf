package org.shoplab.formats.benchmarks;

import java.util.List;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;

/** Singer and Pinedo's format: "jobs machines operations", then for each job "release due weight count" and its pairs "machine time". */
final class SingerPinedo {
    private static final int FIRST_PAIR = 4;

    private SingerPinedo() {}

    static Shop read(String name, Size size, List<TextLine> rows) {
        Shop.checkOperationCount(rows.stream()
                .mapToLong(row -> (row.fieldCount() - FIRST_PAIR) / 2)
                .sum());
        int first = Size.names(0, rows, FIRST_PAIR, 2) ? 0 : 1;
        Shop shop = size.shop(
                name, rows, first, (job, index) -> job(job, rows.get(index).fields(), size, first));
        long announced = size.line()
                .located(() -> Numbers.parseWhole(
                        "the number of operations", size.line().fields()[2]));
        if (announced != shop.operationCount()) {
            throw new InputException("the line announces %s, but the jobs have %s. Correct it."
                            .formatted(Words.count(announced, "operation"), shop.operationCount()))
                    .atLine(size.line().number());
        }
        return shop;
    }

    /** Whether the row has as many pairs as it announces. */
    static boolean fits(TextLine row) {
        String[] fields = row.fields();
        return fields.length > FIRST_PAIR
                && fields.length % 2 == 0
                && fields[FIRST_PAIR - 1].equals(Integer.toString((fields.length - FIRST_PAIR) / 2));
    }

    private static Job job(String name, String[] fields, Size size, int firstMachine) {
        if (fields.length < FIRST_PAIR) {
            throw new InputException(
                    "the line needs a release, a due date, a weight and a number of operations before its machines and times.");
        }
        List<Operation> operations = size.operations(fields, FIRST_PAIR, firstMachine);
        long announced = Numbers.parseWhole("the number of operations", fields[3]);
        if (announced != operations.size()) {
            throw new InputException("the line announces %s, but has %s. It may have been cut off."
                    .formatted(Words.count(announced, "operation"), operations.size()));
        }
        return new Job(
                name,
                Numbers.parse("the release", fields[0]),
                Numbers.parse("the due date", fields[1]),
                Numbers.parse("the weight", fields[2]),
                operations);
    }
}
