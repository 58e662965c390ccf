package org.shoplab.formats.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Option;
import org.shoplab.engine.shop.Shop;

/**
 * Brandimarte's format: "jobs machines" and perhaps the mean number of choices, then a row for each job. That is its
 * number of operations, and for each the number of its machines and their pairs "machine time".
 */
final class FlexibleShop {
    private final Size size;
    private final int firstMachine;
    private int alternatives;

    private FlexibleShop(Size size, int firstMachine) {
        this.size = size;
        this.firstMachine = firstMachine;
    }

    static Shop read(String name, Size size, List<TextLine> rows) {
        FlexibleShop reader = new FlexibleShop(
                size, rows.stream().map(FlexibleRow::of).anyMatch(FlexibleRow::namesMachineZero) ? 0 : 1);
        return size.shop(
                name,
                rows,
                reader.firstMachine,
                (job, index) -> new Job(job, 0, null, 1, reader.route(rows.get(index))));
    }

    private List<Operation> route(TextLine row) {
        Iterator<String> fields = List.of(row.fields()).iterator();
        int announced = count("the number of operations", fields.next(), Shop.MOST_OPERATIONS);
        List<Operation> route = new ArrayList<>();
        while (route.size() < announced) {
            if (!fields.hasNext()) {
                throw new InputException("the line announces %s, but has %s. It may have been cut off."
                        .formatted(Words.count(announced, "operation"), route.size()));
            }
            route.add(InputException.within("operation " + (route.size() + 1), () -> operation(fields)));
        }
        if (fields.hasNext()) {
            throw new InputException("the line announces %s, but more follows. Correct that number."
                    .formatted(Words.count(announced, "operation")));
        }
        return route;
    }

    /** The fastest option is the main one, and the first of several that are as fast. */
    private Operation operation(Iterator<String> fields) {
        int announced = count("the number of machines", fields.next(), size.machines());
        alternatives += announced - 1;
        if (alternatives > Shop.MOST_ALTERNATIVES) {
            throw new InputException("the shop has more than %s, which is the limit."
                    .formatted(Words.count(Shop.MOST_ALTERNATIVES, "alternative")));
        }
        List<Option> options = new ArrayList<>();
        while (options.size() < announced) {
            String machine = size.machine(next(fields, announced), firstMachine);
            options.add(new Option(machine, Numbers.parse("the time", next(fields, announced)), null, 0));
        }
        Names.checkDistinct("machine", options.stream().map(Option::group).toList());
        Option main = Collections.min(options, Comparator.comparingDouble(Option::time));
        options.remove(main);
        options.add(0, main);
        return new Operation(main.group(), main.time()).withOptions(options);
    }

    private static String next(Iterator<String> fields, int machines) {
        if (!fields.hasNext()) {
            throw new InputException("the line ends before it has given %s with a time. It may have been cut off."
                    .formatted(Words.count(machines, "machine")));
        }
        return fields.next();
    }

    private static int count(String what, String field, int most) {
        return new Range(1, most).checkWhole(what, Numbers.parseWhole(what, field));
    }
}
