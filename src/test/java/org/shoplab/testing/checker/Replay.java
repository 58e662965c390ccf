package org.shoplab.testing.checker;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.shoplab.testing.checker.Count.TOLERANCE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.shop.Staffing;

/**
 * Goes through the starts by time and then by machine. That is the order in which work gets people, so each end can be
 * worked out from the starts before it alone.
 */
final class Replay {
    private final Readiness readiness;
    private final List<String> faults;
    private final Map<String, People> crews = new HashMap<>();
    private final Map<Integer, Double> heldUntil = new HashMap<>();

    /** Operations of no time can leave several possible. Null stands for no family. */
    private final Map<Integer, Set<String>> lastFamilies = new HashMap<>();

    /** The operations that keep a person past the present instant, by their index. */
    private final Set<Integer> attended = new HashSet<>();

    Replay(Shop shop, Clocks clocks, Readiness readiness, List<String> faults) {
        this.readiness = readiness;
        this.faults = faults;
        shop.crews().forEach(crew -> crews.put(crew.name(), new People(clocks.peopleOf(crew))));
    }

    void check(List<Task> tasks) {
        TreeMap<Double, List<Task>> instants = new TreeMap<>();
        tasks.stream()
                .sorted(Comparator.comparingDouble(task -> task.slot().start()))
                .forEach(task -> {
                    if (instants.isEmpty() || task.slot().start() > instants.lastKey() + TOLERANCE) {
                        instants.put(task.slot().start(), new ArrayList<>());
                    }
                    instants.lastEntry().getValue().add(task);
                });
        instants.forEach(this::checkInstant);
    }

    private void checkInstant(double now, List<Task> starts) {
        Map<String, Integer> free = new HashMap<>();
        crews.forEach((name, people) -> free.put(name, people.justAfter(now)));
        attended.clear();
        starts.stream()
                .sorted(Comparator.comparingInt(Task::index))
                .collect(groupingBy(task -> task.slot().machine(), TreeMap::new, toList()))
                .forEach(this::checkMachine);
        // Running work is served first. A start that frees its person at once can come before those that do not.
        Comparator<Task> byTurn = Comparator.comparing((Task task) -> !task.isRunning())
                .thenComparing(task -> attended.contains(task.index()))
                .thenComparingInt(task -> task.slot().machine());
        for (Task task : starts.stream().sorted(byTurn).toList()) {
            Staffing staffing = task.machine().group().staffing();
            if (staffing != null) {
                if (!task.isRunning() && free.get(staffing.crew()) < 1) {
                    faults.add(task.fault("starts with nobody free"));
                }
                if (attended.contains(task.index())) {
                    free.merge(staffing.crew(), -1, Integer::sum);
                }
            }
        }
    }

    private void checkMachine(int number, List<Task> starts) {
        Machine machine = starts.get(0).machine();
        lastFamilies.putIfAbsent(number, Collections.singleton(machine.firstFamily()));
        if (machine.group().outside()) {
            loadsOf(starts).forEach(this::checkEnd);
            return;
        }
        loadsOf(starts.stream().filter(Task::isRunning).toList()).forEach(this::checkLoad);
        List<Task> fresh = starts.stream().filter(task -> !task.isRunning()).toList();
        checkInNoTime(number, fresh.stream().filter(Task::takesNoTime).toList());
        loadsOf(fresh.stream().filter(task -> !task.takesNoTime()).toList()).forEach(this::checkLoad);
    }

    private static List<Load> loadsOf(List<Task> starts) {
        List<List<Task>> loads = new ArrayList<>();
        for (Task task : starts) {
            loads.stream()
                    .filter(load -> task.machine().takesLoads()
                            && endsAt(load.get(0), task.slot().end()))
                    .findFirst()
                    .ifPresentOrElse(load -> load.add(task), () -> loads.add(new ArrayList<>(List.of(task))));
        }
        return loads.stream().map(Load::new).toList();
    }

    private void checkInNoTime(int machine, List<Task> tasks) {
        if (tasks.isEmpty()) {
            return;
        }
        tasks.forEach(this::hold);
        Set<String> families = Orders.familiesAfter(tasks, lastFamilies.get(machine), readiness);
        if (families.isEmpty()) {
            faults.add(tasks.get(0).fault("cannot take no time, in any order of its instant"));
            tasks.forEach(task -> families.add(task.family()));
        }
        lastFamilies.put(machine, families);
    }

    private void checkLoad(Load load) {
        hold(load.first());
        faults.addAll(load.faults(readiness));
        checkEnd(load);
        lastFamilies.put(
                load.first().slot().machine(),
                Collections.singleton(load.first().family()));
    }

    private void hold(Task task) {
        if (task.slot().start() < heldUntil.getOrDefault(task.slot().machine(), Double.NEGATIVE_INFINITY) - TOLERANCE) {
            faults.add(task.fault("overlaps another"));
        }
        heldUntil.merge(task.slot().machine(), task.slot().end(), Math::max);
    }

    /** A longer set-up always ends later, so the end tells which of the possible ones it was. */
    private void checkEnd(Load load) {
        Task task = load.first();
        Staffing staffing = task.machine().group().staffing();
        People people = staffing == null ? null : crews.get(staffing.crew());
        Count manned =
                people == null ? task.machine().open() : task.machine().open().during(people);
        double setup = lastFamilies.get(task.slot().machine()).stream()
                .flatMap(family -> load.setupsAfter(family).stream())
                .distinct()
                .min(Comparator.comparingDouble(
                        one -> Math.abs(endOf(load, one, manned) - task.slot().end())))
                .orElseThrow();
        double end = endOf(load, setup, manned);
        if (!endsAt(task, end)) {
            faults.add(task.fault("has the wrong length: it should end at " + end));
        }
        double work = attendedWork(load, setup);
        if (people != null && work > TOLERANCE) {
            if (task.machine().open().justAfter(task.slot().start()) > 0) {
                attended.add(task.index());
            }
            manned.endOf(task.slot().start(), work, people::takeOne);
        }
    }

    private static double attendedWork(Load load, double setup) {
        return load.first().machine().isAttendedThroughout() ? setup + load.run() : setup;
    }

    private static double endOf(Load load, double setup, Count manned) {
        Machine machine = load.first().machine();
        double alone = manned.endOf(load.first().slot().start(), attendedWork(load, setup));
        if (machine.isAttendedThroughout()) {
            return alone;
        }
        return machine.takesLoads() ? alone + load.run() : machine.open().endOf(alone, load.run());
    }

    private static boolean endsAt(Task task, double time) {
        return Math.abs(task.slot().end() - time) <= TOLERANCE;
    }
}
