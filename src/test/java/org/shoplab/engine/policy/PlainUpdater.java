package org.shoplab.engine.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.shoplab.engine.plan.Plan;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.simulation.MachineByMachine;
import org.shoplab.engine.uncertainty.ShopModel;

/** The updating heuristic written the slow, literal way, on lists, to hold the real one against. */
final class PlainUpdater extends MachineByMachine {
    private final ShopModel model;
    private final Layout layout;
    private final PlanUpdater.Settings settings;

    /** Each machine's unstarted operations. */
    private List<List<Integer>> plan = new ArrayList<>();

    PlainUpdater(ShopModel model, PlanUpdater.Settings settings) {
        this.model = model;
        this.settings = settings;
        layout = model.layout();
        Plan initial = InitialPlan.of(model);
        for (int machine = 0; machine < layout.machineCount(); machine++) {
            plan.add(new ArrayList<>(initial.sequence(machine).boxed().toList()));
        }
    }

    @Override
    protected int choose(Floor floor, int machine) {
        List<Integer> sequence = plan.get(machine);
        return !sequence.isEmpty() && floor.isReady(sequence.get(0)) ? sequence.remove(0) : WAIT;
    }

    @Override
    protected void review(Floor floor) {
        for (int machine = 0; machine < plan.size(); machine++) {
            boolean isDue = settings.reviewsAllIdle()
                    ? floor.machines().isIdle(machine) && floor.now() > 0
                    : floor.wasJustFreed(machine);
            if (isDue && !plan.get(machine).isEmpty()) {
                for (List<List<Integer>> alternative : alternatives(floor, machine)) {
                    plan = bestCase(alternative, floor) < bestCase(plan, floor) - 1e-7 ? alternative : plan;
                }
            }
        }
    }

    private List<List<List<Integer>>> alternatives(Floor floor, int machine) {
        int planned = plan.get(machine).get(0);
        double[] ends = ends(plan, floor);
        List<List<List<Integer>>> alternatives = new ArrayList<>();
        for (int candidate : plan.stream().flatMap(List::stream).toList()) {
            if (candidate != planned
                    && layout.groupOf(candidate) == layout.groupOf(planned)
                    && ends[candidate] - model.mean(candidate)
                            < ends[planned] + settings.scope().reach() * model.sd(planned) - 1e-9) {
                List<List<Integer>> moved = copy(plan);
                List<Integer> home = sequenceOf(moved, candidate);
                List<Integer> passed = List.of(planned);
                if (home.contains(planned)) {
                    passed = List.copyOf(home.subList(0, home.indexOf(candidate)));
                    Collections.rotate(home.subList(0, passed.size() + 1), 1);
                } else {
                    home.set(home.indexOf(candidate), planned);
                    moved.get(machine).set(0, candidate);
                }
                alternatives.addAll(aloneAndWithSuccessors(moved, candidate, passed));
                if (settings.scope().withPredecessors()) {
                    List<Integer> allPassed = new ArrayList<>(passed);
                    alternatives.addAll(aloneAndWithSuccessors(
                            withPredecessors(copy(moved), candidate, allPassed), candidate, allPassed));
                }
            }
        }
        return alternatives;
    }

    private List<List<List<Integer>>> aloneAndWithSuccessors(
            List<List<Integer>> moved, int candidate, List<Integer> passed) {
        return settings.scope().withSuccessors()
                ? List.of(moved, withSuccessors(copy(moved), candidate, passed))
                : List.of(moved);
    }

    private List<List<Integer>> withPredecessors(List<List<Integer>> moved, int candidate, List<Integer> passed) {
        for (int earlier = candidate - 1; earlier >= layout.firstOperation(layout.jobOf(candidate)); earlier--) {
            for (List<Integer> sequence : moved) {
                List<Integer> upToIt = sequence.subList(0, sequence.indexOf(earlier) + 1);
                upToIt.stream()
                        .filter(ahead -> layout.jobOf(ahead) != layout.jobOf(candidate))
                        .forEach(passed::add);
                Collections.rotate(upToIt, 1);
            }
        }
        return moved;
    }

    private List<List<Integer>> withSuccessors(List<List<Integer>> moved, int candidate, List<Integer> passed) {
        int job = layout.jobOf(candidate);
        for (int successor = candidate + 1; successor <= layout.lastOperation(job); successor++) {
            List<Integer> sequence = sequenceOf(moved, successor);
            int position = sequence.indexOf(successor);
            sequence.subList(0, position).stream()
                    .filter(ahead -> layout.jobOf(ahead) != job)
                    .filter(ahead ->
                            passed.stream().anyMatch(one -> layout.jobOf(one) == layout.jobOf(ahead) && one < ahead))
                    .findFirst()
                    .ifPresent(ahead -> Collections.swap(sequence, sequence.indexOf(ahead), position));
        }
        return moved;
    }

    /** NaN for a cycle, which then never compares as lower. */
    private double bestCase(List<List<Integer>> sequences, Floor floor) {
        double[] ends = ends(sequences, floor);
        return IntStream.range(0, layout.jobCount())
                .filter(job -> !floor.isFinished(layout.lastOperation(job)))
                .mapToDouble(job -> model.weight(job) * Math.max(0, ends[layout.lastOperation(job)] - model.due(job)))
                .sum();
    }

    /** Sweeps as often as there are operations. Whatever waits on a cycle stays NaN. */
    private double[] ends(List<List<Integer>> sequences, Floor floor) {
        double[] ends = new double[layout.operationCount()];
        Arrays.setAll(ends, operation -> floor.isFinished(operation) ? floor.now() : Double.NaN);
        for (int sweep = 0; sweep <= ends.length; sweep++) {
            for (int machine = 0; machine < sequences.size(); machine++) {
                double free = floor.now();
                if (!floor.machines().isIdle(machine)) {
                    free += Math.max(0, model.mean(floor.machines().running(machine)) - floor.elapsed(machine));
                    ends[floor.machines().running(machine)] = free;
                }
                for (int operation : sequences.get(machine)) {
                    double ready =
                            layout.step(operation) == 1 ? model.release(layout.jobOf(operation)) : ends[operation - 1];
                    free = Math.max(free, ready) + model.mean(operation);
                    ends[operation] = free;
                }
            }
        }
        return ends;
    }

    private static List<Integer> sequenceOf(List<List<Integer>> sequences, int operation) {
        return sequences.stream()
                .filter(sequence -> sequence.contains(operation))
                .findFirst()
                .orElseThrow();
    }

    private static List<List<Integer>> copy(List<List<Integer>> sequences) {
        return sequences.stream().<List<Integer>>map(ArrayList::new).toList();
    }
}
