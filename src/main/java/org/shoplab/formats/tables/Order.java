package org.shoplab.formats.tables;

import java.util.Optional;
import java.util.function.Function;
import org.shoplab.engine.calendar.When;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Range;

/** A job as the rows describe it, apart from its route. */
final class Order {
    final String name;
    final Place place;
    final Fact<String> part = new Fact<>();
    final Fact<When> release = new Fact<>();
    final Fact<When> due = new Fact<>();
    final Fact<Double> weight = new Fact<>();
    final Fact<Double> quantity = new Fact<>();

    Order(String name, Place place) {
        this.name = name;
        this.place = place;
    }

    /** Takes whatever the row says about the job. A blank says nothing. */
    void describe(Line line, Cells cells) {
        String whose = " of job " + name;
        offer(
                release,
                "the release" + whose,
                what -> cells.when(line, Meaning.RELEASE, Range.NOT_NEGATIVE, what),
                When::plain,
                line,
                cells);
        offer(
                due,
                "the due date" + whose,
                what -> cells.when(line, Meaning.DUE, Range.ANY, what),
                When::plain,
                line,
                cells);
        offer(
                weight,
                "the weight" + whose,
                what -> cells.number(line, Meaning.WEIGHT, Range.POSITIVE, what),
                Numbers::plain,
                line,
                cells);
    }

    /** Only where it counts, so that a column that is merely there cannot be at fault. */
    void takeQuantity(Line line, Cells cells) {
        offer(
                quantity,
                "the quantity of job " + name,
                what -> cells.number(line, Meaning.QUANTITY, Range.POSITIVE, what),
                Numbers::plain,
                line,
                cells);
    }

    private static <T> void offer(
            Fact<T> fact,
            String what,
            Function<String, Optional<T>> reader,
            Function<T, String> wording,
            Line line,
            Cells cells) {
        fact.offer(reader.apply(what), wording, what, line.place(), cells.findings());
    }
}
