package org.shoplab.formats.shops;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Option;
import org.shoplab.engine.shop.Shop;

/**
 * The new names of a shop's groups and jobs, so that a renaming is told once and not wherever the name is used. What gave
 * way to another in its place was renamed: a group if that took over its work, a job if its route and due date stayed.
 */
final class Renamings {
    /** Keeps a group whose jobs are all gone from passing for an unused one. */
    private static final String NOBODY = "";

    private final Map<String, List<String>> successors;
    private final Map<String, String> groups = new HashMap<>();
    private final Map<String, String> jobs = new HashMap<>();

    Renamings(Shop before, Shop after) {
        successors = successorsOfGroups(before, after);
    }

    /** For each group, the groups that its operations have now, in the jobs and steps that both shops have. */
    private static Map<String, List<String>> successorsOfGroups(Shop before, Shop after) {
        Map<String, List<Operation>> routes =
                after.jobs().stream().collect(Collectors.toMap(Job::name, Job::operations));
        Map<String, List<String>> successors = new HashMap<>();
        for (Job job : before.jobs()) {
            List<Operation> now = routes.getOrDefault(job.name(), List.of());
            for (int step = 0; step < job.operations().size(); step++) {
                List<String> found =
                        successors.computeIfAbsent(job.operations().get(step).group(), group -> new ArrayList<>());
                if (!now.isEmpty()) {
                    found.add(now.get(Math.min(step, now.size() - 1)).group());
                } else if (found.isEmpty()) {
                    found.add(NOBODY);
                }
            }
        }
        return successors;
    }

    boolean tookOver(Group later, Group earlier) {
        List<String> names = successors.getOrDefault(earlier.name(), List.of());
        return 2 * Collections.frequency(names, later.name()) >= names.size();
    }

    boolean hadWork(Group earlier) {
        return successors.containsKey(earlier.name());
    }

    /** The group that has more than half of its operations now, if one has. */
    Optional<String> heirToTheWorkOf(Group earlier) {
        List<String> names = successors.getOrDefault(earlier.name(), List.of()).stream()
                .filter(name -> !name.equals(NOBODY))
                .toList();
        return names.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting())).entrySet().stream()
                .filter(count -> 2 * count.getValue() > names.size())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    void addGroup(String earlier, String later) {
        groups.put(earlier, later);
    }

    /** Once the groups are known. */
    void findJobs(List<Job> before, List<Job> after) {
        Set<String> earlier = before.stream().map(Job::name).collect(Collectors.toSet());
        Set<String> later = after.stream().map(Job::name).collect(Collectors.toSet());
        for (int index = 0; index < Math.min(before.size(), after.size()); index++) {
            Job one = before.get(index);
            Job other = after.get(index);
            if (!later.contains(one.name())
                    && !earlier.contains(other.name())
                    && one.dueAsGiven().equals(other.dueAsGiven())
                    && mainOptions(routeOf(one)).equals(mainOptions(other.operations()))) {
                jobs.put(one.name(), other.name());
            }
        }
    }

    private static List<Option> mainOptions(List<Operation> route) {
        return route.stream().map(Operation::main).toList();
    }

    String ofJob(String earlier) {
        return jobs.getOrDefault(earlier, earlier);
    }

    private String ofGroup(String earlier) {
        return groups.getOrDefault(earlier, earlier);
    }

    /** With the groups and jobs that it refers to under their new names. */
    List<Operation> routeOf(Job earlier) {
        return earlier.operations().stream().map(this::renamed).toList();
    }

    private Operation renamed(Operation operation) {
        Operation.Running running = operation.running();
        return new Operation(
                ofGroup(operation.group()),
                operation.time(),
                operation.sd(),
                operation.setup(),
                operation.alternatives().stream()
                        .map(option -> new Option(ofGroup(option.group()), option.time(), option.sd(), option.setup()))
                        .toList(),
                operation.name(),
                operation.family(),
                operation.waitAfter(),
                operation.release(),
                operation.needs().stream().map(this::ofJob).toList(),
                operation.progress(),
                running == null ? null : new Operation.Running(ofGroup(running.group()), running.machine()));
    }
}
