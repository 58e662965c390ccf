package org.shoplab.formats.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.Numbers;
import org.shoplab.formats.reading.Findings;

/** The steps of one job or one part, as they are read. */
final class Route {
    /**
     * One operation.
     *
     * @param number its place in the route, which need not count by ones
     * @param isForEachPiece whether the time is still to be multiplied by the order's quantity
     */
    record Step(
            double number,
            Place place,
            Station station,
            double time,
            boolean isForEachPiece,
            double setup,
            @Nullable Double sd) {}

    /** "job 0042" or "part Gear". */
    final String owner;

    final List<Step> steps = new ArrayList<>(2);

    /** The part that the rows of a job's route name; empty if they name none. */
    String part = "";

    /** Counts the rows that failed too, so that a job is not also blamed for having none. */
    int attempts;

    Route(String owner) {
        this.owner = owner;
    }

    void sort(Findings findings) {
        steps.sort(Comparator.comparingDouble(Step::number));
        for (int index = 1; index < steps.size(); index++) {
            Step step = steps.get(index);
            Step before = steps.get(index - 1);
            if (step.number() == before.number()) {
                findings.add(step.place()
                        .say(
                                "step %s of %s is also in %s. Give each step its own number: a choice of machines needs the JSON document."
                                        .formatted(
                                                Numbers.plain(step.number()),
                                                owner,
                                                before.place().seenFrom(step.place()))));
            }
        }
    }
}
