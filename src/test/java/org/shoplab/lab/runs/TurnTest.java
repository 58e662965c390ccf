package org.shoplab.lab.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plays the queue with one worker and chunks of equal length. */
class TurnTest {
    private static final int HUGE = 100_000;

    private record Queued(ModelRun run, int priority, long arrival) {}

    private final PriorityQueue<Queued> queue = new PriorityQueue<>(
            Comparator.comparingInt((Queued chunk) -> -chunk.priority).thenComparingLong(Queued::arrival));
    private long arrivals;

    private final class ModelRun {
        private final int chunks;
        private final boolean isBatchWork;
        private int queued;
        private int done;

        ModelRun(int chunks, boolean isBatchWork) {
            this.chunks = chunks;
            this.isBatchWork = isBatchWork;
            IntStream.range(0, Turn.LAP).forEach(chunk -> queueNext());
        }

        void queueNext() {
            if (queued < chunks) {
                queue.add(new Queued(this, Turn.priority(queued++, isBatchWork), arrivals++));
            }
        }
    }

    private void work(int chunks) {
        for (int left = chunks; left > 0; left--) {
            ModelRun run = queue.remove().run;
            run.done++;
            run.queueNext();
        }
    }

    @Test
    void aPersonsRunWaitsForNoBatchAndNoLongRun() {
        List<ModelRun> others = List.of(new ModelRun(HUGE, true), new ModelRun(HUGE, false));
        work(1000);
        ModelRun person = new ModelRun(Turn.LAP, false);
        work(Turn.LAP);
        assertThat(person.done).isEqualTo(Turn.LAP);
        assertThat(others.get(0).done + others.get(1).done).isEqualTo(1000);
    }

    @Test
    void aHugeRunLeavesBatchesAFifthOfTheTime() {
        ModelRun person = new ModelRun(HUGE, false);
        ModelRun batch = new ModelRun(HUGE, true);
        work(10_000);
        assertThat(batch.done).isBetween(1900, 2100);
        assertThat(person.done).isBetween(7900, 8100);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aNewcomerAndAnOldHugeRunShareAlike(boolean isBatchWork) {
        ModelRun old = new ModelRun(HUGE, isBatchWork);
        work(20_000);
        ModelRun newcomer = new ModelRun(HUGE, isBatchWork);
        work(10_000);
        assertThat(List.of(old.done - 20_000, newcomer.done)).allMatch(done -> done > 4700);
    }
}
