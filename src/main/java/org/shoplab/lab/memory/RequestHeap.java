package org.shoplab.lab.memory;

import io.quarkus.arc.Arc;
import io.quarkus.arc.Unremovable;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response.Status;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.shoplab.engine.input.InputException;
import org.shoplab.lab.access.Refusal;

/** The heap that a request has reserved, until its answer is sent. Outside a request context, reserving does nothing. */
@RequestScoped
@Unremovable
public class RequestHeap {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    /** Each may hold a connection to the database while it waits. */
    private static final int MOST_WAITING = 10;

    /** A file's bytes, its text, and what is read from it. */
    private static final int BYTES_FOR_A_BYTE_OF_INPUT = 8;

    private final HeapBudget budget = HeapBudget.OF_THIS_PROCESS;
    private final HeapShare share = budget.forRequest();
    private final Map<String, Long> byPurpose = new HashMap<>();
    private final Set<Long> runs = new HashSet<>();

    /** Waits for room, or refuses the request. Different purposes add up, and one that is named again counts once. */
    public static void reserve(Map<String, Long> bytesByPurpose) {
        current().ifPresent(heap -> heap.add(bytesByPurpose));
    }

    public static void reserveForInput(long length) {
        reserve(Map.of("input", BYTES_FOR_A_BYTE_OF_INPUT * length));
    }

    /** Refuses runs that together would not fit even if they had the heap to themselves. Any two do. */
    public static void reserveForRun(long runId, long bytes) {
        current().ifPresent(heap -> heap.addRun(runId, bytes));
    }

    private static Optional<RequestHeap> current() {
        return Optional.ofNullable(Arc.container())
                .filter(container -> container.requestContext().isActive())
                .map(container -> container.instance(RequestHeap.class).get());
    }

    void add(Map<String, Long> more) {
        more.forEach((purpose, bytes) -> byPurpose.merge(purpose, bytes, Math::max));
        if (!share.growTo(total(), budget.waiting() < MOST_WAITING ? PATIENCE : Duration.ZERO)) {
            throw new Refusal(
                    Status.TOO_MANY_REQUESTS,
                    "This needs much of the lab's memory, and other large shops or runs have that just now. Try again in a minute, or ask the lab's operator for a larger heap.");
        }
    }

    void addRun(long runId, long bytes) {
        add(Map.of("run " + runId, bytes));
        if (runs.add(runId) && runs.size() > 2 && !budget.canHold(total())) {
            throw new InputException(
                    "these runs' shops are so large that the lab's memory holds only %s of the runs at once. Compare fewer, or ask the lab's operator for a larger heap."
                            .formatted(runs.size() - 1));
        }
    }

    private long total() {
        return byPurpose.values().stream().mapToLong(Long::longValue).sum();
    }

    @PreDestroy
    void release() {
        share.close();
    }
}
