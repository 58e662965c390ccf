package org.shoplab.engine.uncertainty;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.shop.Crew;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Option;
import org.shoplab.engine.shop.Shop;

/** One cell of a scenario: a distribution and one value for each factor. A factor that is left out takes its default. */
public record Conditions(Distribution distribution, Map<Variable, Double> factors) {
    public static final Conditions DEFAULT = new Conditions(Distribution.LOGNORMAL, Map.of());

    public Conditions {
        Map<Variable, Double> complete = new TreeMap<>(Variable.order());
        for (Factor factor : Factor.values()) {
            factor.defaultValue().ifPresent(value -> complete.put(factor, value));
        }
        factors.forEach((factor, value) -> complete.put(factor, factor.check(value)));
        factors = Collections.unmodifiableMap(new LinkedHashMap<>(complete));
    }

    public Conditions with(Variable factor, double value) {
        Map<Variable, Double> changed = new HashMap<>(factors);
        changed.put(factor, value);
        return new Conditions(distribution, changed);
    }

    public Conditions with(Distribution other) {
        return new Conditions(other, factors);
    }

    public double correlation() {
        return requireNonNull(factors.get(Factor.CORRELATION));
    }

    public @Nullable Double dueFactor() {
        return factors.get(Factor.DUE_FACTOR);
    }

    public double repairFactor() {
        return requireNonNull(factors.get(Factor.REPAIR_FACTOR));
    }

    public double cv() {
        return requireNonNull(factors.get(Factor.CV));
    }

    public double mtbfFactor() {
        return requireNonNull(factors.get(Factor.MTBF_FACTOR));
    }

    public double speed(Group group) {
        return factors.getOrDefault(GroupSetting.SPEED.of(group.name()), 1.0);
    }

    /** The shop with these machines, crews and set-ups. Its run times stay as they are, and so its due dates do too. */
    public Shop equip(Shop shop) {
        factors.keySet().forEach(factor -> {
            if (factor instanceof GroupFactor named) {
                named.checkFits(shop);
            }
        });
        List<Crew> crews = shop.crews().stream().map(this::equip).toList();
        List<Group> groups = shop.groups().stream().map(this::equip).toList();
        if (crews.equals(shop.crews()) && groups.equals(shop.groups()) && setupFactor() == 1) {
            return shop;
        }
        List<Job> jobs = shop.jobs().stream()
                .map(job -> job.withOperations(
                        job.operations().stream().map(this::equip).toList()))
                .toList();
        return new Shop(shop.name(), shop.timeUnit(), shop.timeline(), crews, groups, jobs);
    }

    private double setupFactor() {
        return factors.getOrDefault(Factor.SETUP_FACTOR, 1.0);
    }

    private Crew equip(Crew crew) {
        Double size = factors.get(GroupSetting.CREW_SIZE.of(crew.name()));
        return size == null ? crew : crew.withEachShiftOf(size.intValue());
    }

    private Group equip(Group group) {
        Double machines = factors.get(GroupSetting.MACHINES.of(group.name()));
        return (machines == null ? group : group.withMachines(machines.intValue())).withSetupsScaledBy(setupFactor());
    }

    /** Work on a machine that is taken away keeps its progress, and waits for another. */
    private Operation equip(Operation operation) {
        Operation.Running running = operation.running();
        boolean losesItsMachine = running != null
                && running.machine()
                        > factors.getOrDefault(GroupSetting.MACHINES.of(running.group()), Double.POSITIVE_INFINITY);
        Operation placed = losesItsMachine ? operation.withRunning(null) : operation;
        return setupFactor() == 1
                ? placed
                : placed.withOptions(placed.options().stream()
                        .map(option ->
                                new Option(option.group(), option.time(), option.sd(), setupFactor() * option.setup()))
                        .toList());
    }
}
