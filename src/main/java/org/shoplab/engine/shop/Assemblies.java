package org.shoplab.engine.shop;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;

/** Which jobs go into which. Jobs are known by their positions in the file. */
final class Assemblies {
    private Assemblies() {}

    /** Every job, each after those that it needs. It refuses a circle. */
    static int[] partsFirst(List<Job> jobs, Map<String, Integer> positions) {
        int[] missing = new int[jobs.size()];
        Map<String, List<Integer>> users = new HashMap<>();
        int[] order = new int[jobs.size()];
        int found = 0;
        for (int job = 0; job < jobs.size(); job++) {
            for (String part : jobs.get(job).parts().toList()) {
                users.computeIfAbsent(part, first -> new ArrayList<>()).add(job);
                missing[job]++;
            }
            if (missing[job] == 0) {
                order[found++] = job;
            }
        }
        for (int position = 0; position < found; position++) {
            for (int user : users.getOrDefault(jobs.get(order[position]).name(), List.of())) {
                if (--missing[user] == 0) {
                    order[found++] = user;
                }
            }
        }
        if (found < jobs.size()) {
            throw circle(jobs, positions, missing);
        }
        return order;
    }

    /** Each job that still misses a part needs another such job, so following them comes round. */
    private static InputException circle(List<Job> jobs, Map<String, Integer> positions, int[] missing) {
        Predicate<String> isStuck = name -> missing[requireNonNull(positions.get(name))] > 0;
        Set<String> path = new LinkedHashSet<>();
        String job = jobs.stream().map(Job::name).filter(isStuck).findFirst().orElseThrow();
        while (path.add(job)) {
            job = jobs.get(requireNonNull(positions.get(job))).parts().filter(isStuck).findFirst().orElseThrow();
        }
        List<String> circle = path.stream().dropWhile(Predicate.not(job::equals)).toList();
        String problem = circle.size() == 1
                ? "it needs itself, which is a circle. Remove it from its own \"needs\"."
                : "the jobs %s need each other in a circle. Remove one of these \"needs\".".formatted(Words.listed(circle, "and"));
        return new InputException(problem).within("job " + job);
    }
}
