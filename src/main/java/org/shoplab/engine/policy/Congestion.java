package org.shoplab.engine.policy;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;

/** Estimates how full a shop gets. A choice costs more with the jobs that are there at once, and not with all that ever come. */
final class Congestion {
    private Congestion() {}

    /** The most jobs that are in the shop together, if each group works off its backlog in order of release. */
    static int jobsAtOnce(Shop shop) {
        Map<String, Integer> machines = shop.groups().stream().collect(Collectors.toMap(Group::name, Group::machines));
        List<Job> jobs = shop.jobs().stream()
                .sorted(Comparator.comparingDouble(Job::release))
                .toList();
        Map<String, Double> busyUntil = new HashMap<>();
        PriorityQueue<Double> leaving = new PriorityQueue<>();
        int most = 0;
        for (Job job : jobs) {
            double leaves = job.release() + job.work();
            for (Operation operation : job.operations()) {
                double free = Math.max(job.release(), busyUntil.getOrDefault(operation.group(), 0.0))
                        + operation.time() / machines.getOrDefault(operation.group(), 1);
                busyUntil.put(operation.group(), free);
                leaves = Math.max(leaves, free);
            }
            leaving.add(leaves);
            while (leaving.element() < job.release()) {
                leaving.remove();
            }
            most = Math.max(most, leaving.size());
        }
        return most;
    }
}
