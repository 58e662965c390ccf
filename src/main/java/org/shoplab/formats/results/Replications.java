package org.shoplab.formats.results;

import java.util.Collections;
import java.util.Iterator;
import org.shoplab.engine.experiment.Cell;
import org.shoplab.engine.experiment.Outcomes;
import org.shoplab.engine.experiment.Results;
import org.shoplab.engine.simulation.Schedule;

/** A policy's schedules in one cell, replayed one at a time so that no export has to hold them all. */
final class Replications implements Iterator<Replications.Numbered> {
    record Numbered(int number, Schedule schedule) {}

    private final Cell cell;
    private final Iterator<Outcomes> chunks;
    private Iterator<Schedule> schedules = Collections.emptyIterator();
    private int number;

    private Replications(Cell cell, Iterator<Outcomes> chunks) {
        this.cell = cell;
        this.chunks = chunks;
    }

    static Iterable<Numbered> of(Results results, int cell, int policy) {
        return () -> new Replications(
                results.experiment().cell(cell), results.outcomes(cell, policy).iterator());
    }

    @Override
    public boolean hasNext() {
        return schedules.hasNext() || chunks.hasNext();
    }

    @Override
    public Numbered next() {
        if (!schedules.hasNext()) {
            schedules = cell.replay(chunks.next()).iterator();
        }
        return new Numbered(++number, schedules.next());
    }
}
