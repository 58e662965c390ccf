package org.shoplab.engine.shop;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;

/** Which jobs go into which, by the numbers of a {@link Layout}. */
public final class Assemblies {
    private static final int[] NOTHING = {};

    private final int[][] partsOf;
    private final int[][] usersOf;
    private final int[] partsFirst;

    /** Every needed job must be among these. */
    Assemblies(List<Job> jobs) {
        Map<String, Integer> positions = new HashMap<>();
        jobs.forEach(job -> positions.put(job.name(), positions.size()));
        partsOf = jobs.stream()
                .flatMap(job -> job.operations().stream())
                .map(operation -> operation.needs().isEmpty()
                        ? NOTHING
                        : operation.needs().stream()
                                .mapToInt(part -> requireNonNull(positions.get(part)))
                                .toArray())
                .toArray(int[][]::new);
        usersOf = inverse(partsOf, jobs.size());
        partsFirst = sorted(jobs);
    }

    private static int[][] inverse(int[][] partsOf, int jobCount) {
        int[] counts = new int[jobCount];
        Stream.of(partsOf).flatMapToInt(Arrays::stream).forEach(part -> counts[part]++);
        int[][] users = Arrays.stream(counts)
                .mapToObj(count -> count == 0 ? NOTHING : new int[count])
                .toArray(int[][]::new);
        for (int operation = partsOf.length - 1; operation >= 0; operation--) {
            for (int part : partsOf[operation]) {
                users[part][--counts[part]] = operation;
            }
        }
        return users;
    }

    /** The jobs on or behind a circle are left out. */
    private int[] sorted(List<Job> jobs) {
        int[] missing = jobs.stream().mapToInt(job -> (int) job.parts().count()).toArray();
        int[] jobOf = new int[partsOf.length];
        int[] order = new int[jobs.size()];
        int found = 0;
        for (int job = 0, first = 0;
                job < jobs.size();
                first += jobs.get(job++).operations().size()) {
            Arrays.fill(jobOf, first, first + jobs.get(job).operations().size(), job);
            if (missing[job] == 0) {
                order[found++] = job;
            }
        }
        for (int position = 0; position < found; position++) {
            for (int user : usersOf[order[position]]) {
                if (--missing[jobOf[user]] == 0) {
                    order[found++] = jobOf[user];
                }
            }
        }
        return Arrays.copyOf(order, found);
    }

    /** Each job that could not be sorted needs another such job, so following them comes round. */
    void refuseACircle(List<Job> jobs) {
        if (partsFirst.length == jobs.size()) {
            return;
        }
        Map<String, Job> stuck = new LinkedHashMap<>();
        jobs.forEach(job -> stuck.put(job.name(), job));
        Arrays.stream(partsFirst).forEach(job -> stuck.remove(jobs.get(job).name()));
        Set<String> path = new LinkedHashSet<>();
        String job = stuck.keySet().iterator().next();
        while (path.add(job)) {
            job = requireNonNull(stuck.get(job))
                    .parts()
                    .filter(stuck::containsKey)
                    .findFirst()
                    .orElseThrow();
        }
        List<String> circle =
                path.stream().dropWhile(Predicate.not(job::equals)).toList();
        String problem = circle.size() == 1
                ? "it needs itself, which is a circle. Remove it from its own \"needs\"."
                : "the jobs %s need each other in a circle. Remove one of these \"needs\"."
                        .formatted(Words.listed(circle, "and"));
        throw new InputException(problem).within("job " + job);
    }

    /** The jobs that the operation needs. The arrays of this class are shared, and nobody changes them. */
    public int[] partsOf(int operation) {
        return partsOf[operation];
    }

    /** The operations that need the job. */
    public int[] usersOf(int job) {
        return usersOf[job];
    }

    /** Every job, each after those that it needs. */
    public int[] partsFirst() {
        return partsFirst;
    }
}
