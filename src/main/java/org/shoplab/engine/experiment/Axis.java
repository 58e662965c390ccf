package org.shoplab.engine.experiment;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.engine.uncertainty.GroupFactor;
import org.shoplab.engine.uncertainty.Variable;

/**
 * A condition that takes several values in a scenario.
 *
 * @param variable absent for the distribution
 * @param values as they are written
 * @param stride how many cells lie from one value to the next
 */
public record Axis(@Nullable Variable variable, List<String> values, int stride) {
    public String key() {
        return variable == null ? "distribution" : variable.key();
    }

    public String words() {
        return variable == null ? "distribution" : variable.words();
    }

    public boolean changesThePlant() {
        return variable instanceof GroupFactor || variable == Factor.MTBF_FACTOR || variable == Factor.SETUP_FACTOR;
    }

    /** Which of the values the cell has. */
    public int positionOf(int cell) {
        return cell / stride % values.size();
    }

    /** The cell that differs from this one only in having the value at this position. */
    public int move(int cell, int position) {
        return cell + (position - positionOf(cell)) * stride;
    }

    /** The cells that differ from this one only in this condition, itself included. */
    public List<Integer> through(int cell) {
        return IntStream.range(0, values.size())
                .mapToObj(position -> move(cell, position))
                .toList();
    }
}
