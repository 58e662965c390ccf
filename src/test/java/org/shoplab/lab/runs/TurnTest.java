package org.shoplab.lab.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plays the queue with one worker. */
class TurnTest {
    private static final int HUGE = 100_000;
    private static final int USUAL_MILLIS = 2000;

    private record Queued(ModelRun run, int priority, long arrival) {}

    private final TreeSet<Queued> queue = new TreeSet<>(
            Comparator.comparingInt((Queued chunk) -> -chunk.priority).thenComparingLong(Queued::arrival));
    private long arrivals;

    private final class ModelRun {
        private final int chunks;
        private final long millisEach;
        private final boolean isBatchWork;
        private int queued;
        private int done;

        ModelRun(int chunks, int millisEach, boolean isBatchWork) {
            this.chunks = chunks;
            this.millisEach = millisEach;
            this.isBatchWork = isBatchWork;
            IntStream.range(0, Turn.SHORTEST_LAP).forEach(chunk -> queueNext());
        }

        void queueNext() {
            if (queued < chunks) {
                int priority = Turn.priority(queued, isBatchWork, done * millisEach);
                queue.add(new Queued(this, priority, arrivals++));
                if (Turn.yields(queued++, priority)) {
                    queue.stream()
                            .filter(chunk -> chunk.priority == Turn.BATCH)
                            .findFirst()
                            .ifPresent(oldest -> {
                                queue.remove(oldest);
                                queue.add(new Queued(oldest.run, Turn.LONG_RUN, oldest.arrival));
                            });
                }
            }
        }
    }

    private void work(int chunks) {
        for (int left = chunks; left > 0; left--) {
            ModelRun run = queue.pollFirst().run;
            run.done++;
            run.queueNext();
        }
    }

    private List<ModelRun> batchOf(int runs) {
        return Stream.generate(() -> new ModelRun(HUGE, USUAL_MILLIS, true))
                .limit(runs)
                .toList();
    }

    @Test
    void aShortRunOfManyCellsWaitsForNoBatchAndNoLongRun() {
        batchOf(50);
        ModelRun huge = new ModelRun(HUGE, USUAL_MILLIS, false);
        work(1000);
        int before = huge.done;
        ModelRun person = new ModelRun(500, 20, false);
        work(500);
        assertThat(List.of(person.done, huge.done)).containsExactly(500, before);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 50})
    void aHugeRunLeavesBatchesAFifthOfTheTimeHoweverManyThereAre(int runs) {
        ModelRun person = new ModelRun(HUGE, USUAL_MILLIS, false);
        List<ModelRun> batch = batchOf(runs);
        work(20_000);
        assertThat(person.done).isBetween(15_800, 16_200);
        assertThat(batch).allMatch(run -> run.done > 0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aNewcomerAndAnOldHugeRunShareAlike(boolean isBatchWork) {
        ModelRun old = new ModelRun(HUGE, USUAL_MILLIS, isBatchWork);
        work(20_000);
        ModelRun newcomer = new ModelRun(HUGE, USUAL_MILLIS, isBatchWork);
        work(10_000);
        assertThat(List.of(old.done - 20_000, newcomer.done)).allMatch(done -> done > 4700);
    }
}
