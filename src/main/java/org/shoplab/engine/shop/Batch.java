package org.shoplab.engine.shop;

import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Range;

/**
 * How a machine such as a furnace runs several operations at once, as a load.
 *
 * @param minimum a load that is smaller may start only once a member has been ready for the patience
 */
public record Batch(
        double capacity, double minimum, @Nullable Double patience) {
    public Batch {
        Range.POSITIVE.check("the capacity", capacity);
        minimum = Range.NOT_NEGATIVE.check("the minimum", minimum);
        patience = patience == null ? null : Double.valueOf(Range.NOT_NEGATIVE.check("the patience", patience));
        if (minimum > capacity) {
            throw new InputException("the minimum %s is above the capacity %s. Lower the minimum."
                    .formatted(Numbers.plain(minimum), Numbers.plain(capacity)));
        }
        if (minimum > 0 && patience == null) {
            throw new InputException("the batch has a minimum but no patience. Enter how long a small load may wait.");
        }
    }

    /** Sums of sizes are rounded, so 0.1 and 0.2 fit into 0.3. */
    public boolean holds(double size) {
        return size <= capacity * (1 + 1e-12);
    }

    public boolean isFilledBy(double size) {
        return size >= minimum * (1 - 1e-12);
    }
}
