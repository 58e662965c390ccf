package org.shoplab.testing.checker;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Shop;

/** Since when each operation has been ready, given where the schedule has put those before it. */
final class Readiness {
    private record Step(String job, int step) {}

    private final Clocks clocks;
    private final Map<String, Job> jobs = new HashMap<>();
    private final Map<Step, Double> over = new HashMap<>();

    Readiness(Shop shop, Clocks clocks, List<Task> tasks) {
        this.clocks = clocks;
        shop.jobs().forEach(job -> jobs.put(job.name(), job));
        for (Task task : tasks) {
            over.put(
                    new Step(task.job().name(), task.step()),
                    task.machine()
                            .hours()
                            .endOf(task.slot().end(), task.operation().waitAfter()));
        }
    }

    double of(Task task) {
        double ready = Math.max(
                clocks.release(task.job().releaseAsGiven()),
                clocks.release(task.operation().release()));
        ready = Math.max(ready, overAt(task.job().name(), task.step() - 1));
        for (String part : task.operation().needs()) {
            ready = Math.max(ready, overAt(part, jobs.get(part).operations().size() - 1));
        }
        return ready;
    }

    /** Whether the first has to be over before the second can start, directly or not. */
    boolean precedes(Task first, Task second) {
        return first.job().name().equals(second.job().name())
                ? first.step() < second.step()
                : needs(second.job(), second.step() + 1, first.job().name());
    }

    private boolean needs(Job job, int steps, String wanted) {
        return job.operations().stream()
                .limit(steps)
                .flatMap(operation -> operation.needs().stream())
                .anyMatch(part -> part.equals(wanted) || needs(jobs.get(part), Integer.MAX_VALUE, wanted));
    }

    /** What is done has been over, with its wait, since time 0. */
    private double overAt(String job, int step) {
        return over.getOrDefault(new Step(job, step), 0.0);
    }
}
