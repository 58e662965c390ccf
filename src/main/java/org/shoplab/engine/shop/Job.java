package org.shoplab.engine.shop;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.input.Range;

/**
 * An order: a chain of operations.
 *
 * @param due absent when a scenario's due factor is to set it; negative for an order that is already overdue
 */
public record Job(String name, double release, @Nullable Double due, double weight, List<Operation> operations) {
    public Job {
        Names.check("the name", name);
        release = Range.NOT_NEGATIVE.check("the release", release);
        due = due == null ? null : Double.valueOf(Range.ANY.check("the due date", due));
        Range.POSITIVE.check("the weight", weight);
        if (operations.isEmpty()) {
            throw new InputException("there are no operations. Add at least one, or remove the job.");
        }
        operations = List.copyOf(operations);
    }

    /** The sum of the nominal times. */
    public double work() {
        double work = 0;
        for (Operation operation : operations) {
            work += operation.time();
        }
        return work;
    }
}
