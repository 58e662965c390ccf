package org.shoplab.engine.plan;

import static java.util.Objects.requireNonNull;
import static org.shoplab.engine.shop.Layout.NONE;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.factory.ShopClock;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.engine.uncertainty.Urgency;

/**
 * What a factory adds to the plan graph. A node is a set-up with its run, of one operation or a whole load, at the pace
 * of its group's hours. It follows the previous step and the parts of each member, with their waits, and any release. A
 * supplier has no machine predecessor. Crews and patience are left out.
 */
final class FactoryGraph extends PlanGraph {
    private final CompiledShop compiled;
    private final Urgency urgency;

    /** By operation, in shop time: the later of its own release and its job's. */
    private final double[] release;

    private final int[] firstArcNumber;

    // By node.
    private final double[] sd;
    private final double[] opening;
    private final int[] firstArc;
    private final int[] arcCount;
    private final int[] listedInWalk;

    // By job: the node of its last operation here and the wait after that.
    private final int[] lastNode;
    private final double[] wait;

    // By arc, in the order of the nodes.
    private final int[] tails;
    private final double[] delays;
    private final int[] numbers;
    private int arcs;

    /** The jobs whose first operation here is at a supplier. */
    private final BitSet beginsOutside = new BitSet();

    private @Nullable Plan plan;
    private @Nullable Floor floor;
    private int walks;

    FactoryGraph(ShopModel model) {
        super(model);
        compiled = model.compiled();
        urgency = model.urgency();
        release = IntStream.range(0, layout.operationCount())
                .mapToDouble(operation -> Math.max(model.release(layout.jobOf(operation)), ownRelease(operation)))
                .toArray();
        firstArcNumber = arcNumbers(compiled);
        sd = new double[release.length];
        opening = new double[release.length];
        firstArc = new int[release.length];
        arcCount = new int[release.length];
        listedInWalk = new int[release.length];
        lastNode = new int[layout.jobCount()];
        wait = new double[layout.jobCount()];
        tails = new int[firstArcNumber[release.length] + release.length];
        delays = new double[tails.length];
        numbers = new int[tails.length];
    }

    private double ownRelease(int operation) {
        ShopClock clock = model.clock();
        return compiled.hasOwnRelease(operation)
                ? clock.shopTime(clock.release(layout.operation(operation).release()))
                : 0;
    }

    /**
     * By operation, the first of the numbers that its arcs may need, and then how many there are. They are for an arc from
     * time 0, one from its previous step, and one from each part. An operation that always has one arc needs none.
     */
    static int[] arcNumbers(CompiledShop compiled) {
        Layout layout = compiled.layout();
        int[] first = new int[layout.operationCount() + 1];
        for (int operation = 0; operation < layout.operationCount(); operation++) {
            int parts = layout.assemblies().partsOf(operation).length;
            boolean mayJoinALoad = IntStream.concat(
                            IntStream.of(operation),
                            IntStream.range(layout.firstAlternative(operation), layout.firstAlternative(operation + 1)))
                    .anyMatch(option -> compiled.batch(layout.groupOf(option)) != null);
            first[operation + 1] =
                    first[operation] + (parts > 0 || mayJoinALoad || compiled.hasOwnRelease(operation) ? 2 + parts : 0);
        }
        return first;
    }

    private Plan plan() {
        return requireNonNull(plan);
    }

    @Override
    void beginJob(int job, int first) {
        super.beginJob(job, first);
        lastNode[job] = NONE;
        beginsOutside.set(job, first <= layout.lastOperation(job) && isOutside(first));
    }

    @Override
    int listFirst(Plan walked, Floor floor) {
        plan = walked;
        this.floor = floor;
        arcs = 0;
        walks++;
        int found = 0;
        for (int machine = 0; machine < machineNext.length; machine++) {
            if (machineNext[machine] != NONE) {
                machineFree[machine] = openingOf(machine, floor);
                found = list(machineNext[machine], found);
            }
        }
        for (int job = beginsOutside.nextSetBit(0); job >= 0; job = beginsOutside.nextSetBit(job + 1)) {
            if (jobNext[job] < jobLimit[job]) {
                found = list(jobNext[job], found);
            }
        }
        return found;
    }

    /** Downtime that has begun, or a shift that is yet to come. A load runs on through both. */
    private double openingOf(int machine, Floor floor) {
        int group = layout.groupOfMachine(machine);
        if (!compiled.hours().differsFromTheShop(group)
                || (compiled.batch(group) != null && !floor.machines().isIdle(machine))) {
            return 0;
        }
        double opens = compiled.hours().ofMachine(machine).nextOpen(floor.clockNow());
        return opens > floor.clockNow() ? model.clock().shopTime(opens) : 0;
    }

    private boolean isOutside(int operation) {
        return compiled.isOutside(layout.groupOf(operation));
    }

    @Override
    int listAfter(int node, Plan walked, int foundBefore) {
        int found = foundBefore;
        if (isOutside(node)) {
            machineLast[walked.machineOf(node)] = NONE;
            machineFree[walked.machineOf(node)] = 0;
        }
        for (int member = node; member != NONE; member = walked.nextInLoad(member)) {
            int job = layout.jobOf(member);
            if (member < layout.lastOperation(job)) {
                found = list(walked.leaderOf(member + 1), found);
            } else {
                for (int user : layout.assemblies().usersOf(job)) {
                    found = list(walked.leaderOf(user), found);
                }
            }
        }
        return walked.after(node) == NONE ? found : list(walked.after(node), found);
    }

    private int list(int node, int found) {
        if (listedInWalk[node] == walks || awaitedBy(node, plan()) != NONE) {
            return found;
        }
        listedInWalk[node] = walks;
        order[found] = node;
        return found + 1;
    }

    /** Or {@link Layout#NONE} for a node that may join the order. */
    @Override
    int awaitedBy(int node, Plan walked) {
        if (machineNext[walked.machineOf(node)] != node && !isOutside(node)) {
            int ahead = machineNext[walked.machineOf(node)];
            return ahead == NONE ? node : ahead;
        }
        for (int member = node; member != NONE; member = walked.nextInLoad(member)) {
            if (!isNextInItsJob(member)) {
                return jobNext[layout.jobOf(member)];
            }
            for (int part : layout.assemblies().partsOf(member)) {
                if (jobNext[part] <= layout.lastOperation(part)) {
                    return jobNext[part];
                }
            }
        }
        return NONE;
    }

    @Override
    double lengthLeft(int node, int machine, Floor floor) {
        int group = layout.groupOfMachine(machine);
        int option = layout.optionOn(group, node);
        int longest = option;
        for (int member = plan().nextInLoad(node); member != NONE; member = plan().nextInLoad(member)) {
            longest = model.longerOf(longest, layout.optionOn(group, member));
        }
        double setup;
        double worked = 0;
        if (machineLast[machine] != NONE) {
            setup = compiled.setups().after(layout.familyOf(machineLast[machine]), option);
        } else if (compiled.isOutside(group)) {
            setup = 0;
            worked = floor.isRunning(node) ? floor.elapsedOutside(node) : 0;
        } else if (floor.isRunning(node)) {
            setup = floor.machines().nominalSetup(machine);
            worked = floor.elapsed(machine);
        } else {
            setup = compiled.setups().after(floor.machines().family(machine), option);
        }
        opening[node] = machineLast[machine] == NONE ? machineFree[machine] : 0;
        // A set-up and its run are on every path together, so in the worst case their deviations add up.
        sd[node] = (model.setupSd(setup) + model.sd(longest)) * compiled.pace(group);
        return Math.max(0, setup + model.mean(longest) - worked) * compiled.pace(group);
    }

    @Override
    double readyTime(int node) {
        firstArc[node] = arcs;
        double earliest = now;
        double ready = now;
        for (int member = node; member != NONE; member = plan().nextInLoad(member)) {
            int job = layout.jobOf(member);
            int number = firstArcNumber[member] + 1;
            // A job's own release has passed once any of its operations has ended.
            earliest = lastNode[job] == NONE || release[member] > model.release(job)
                    ? Math.max(earliest, release[member])
                    : earliest;
            earliest = Math.max(earliest, heldUntil(job));
            ready = Math.max(ready, follow(job, number++));
            for (int part : layout.assemblies().partsOf(member)) {
                earliest = Math.max(earliest, heldUntil(part));
                ready = Math.max(ready, follow(part, number++));
            }
        }
        if (arcs == firstArc[node] || earliest > now) {
            addArc(NONE, earliest, firstArcNumber[node]);
        }
        arcCount[node] = arcs - firstArc[node];
        return Math.max(ready, earliest);
    }

    /** The end of a wait that is under way, for a job that has no operation here so far. */
    private double heldUntil(int job) {
        return lastNode[job] == NONE ? requireNonNull(floor).heldUntil(job) : 0;
    }

    /** Adds an arc from the job's last operation here, if it has one, and returns the time that it leads to. */
    private double follow(int job, int number) {
        if (lastNode[job] == NONE) {
            return 0;
        }
        addArc(lastNode[job], wait[job], number);
        return jobFree[job] + wait[job];
    }

    private void addArc(int tail, double delay, int number) {
        tails[arcs] = tail;
        delays[arcs] = delay;
        numbers[arcs++] = number;
    }

    @Override
    void pass(int node, double end) {
        double pace = compiled.hours().waitPace(layout.groupOfMachine(plan().machineOf(node)));
        for (int member = node; member != NONE; member = plan().nextInLoad(member)) {
            super.pass(member, end);
            lastNode[layout.jobOf(member)] = node;
            wait[layout.jobOf(member)] = compiled.waitAfter(member) * pace;
        }
    }

    @Override
    public boolean has(int job) {
        return super.has(job) && (model.isMeasured(job) || !isSeenToItsEnd(job));
    }

    /** Otherwise the job stands in for what lies past the horizon, with the due date and weight that it inherits. */
    private boolean isSeenToItsEnd(int job) {
        if (jobNext[job] <= layout.lastOperation(job)) {
            return false;
        }
        int user = urgency.next(layout.lastOperation(job));
        return user == NONE || reaches(user);
    }

    @Override
    double due(int job) {
        return isSeenToItsEnd(job) ? model.due(job) - wait[job] : super.due(job);
    }

    @Override
    double weight(int job) {
        return isSeenToItsEnd(job) ? model.weight(job) : urgency.weight(job);
    }

    @Override
    int lastNode(int job) {
        return lastNode[job];
    }

    @Override
    int inputCount(int node) {
        return arcCount[node];
    }

    @Override
    int input(int node, int arc) {
        return tails[firstArc[node] + arc];
    }

    @Override
    double delay(int node, int arc) {
        return delays[firstArc[node] + arc];
    }

    @Override
    int arcNumber(int node, int arc) {
        return numbers[firstArc[node] + arc];
    }

    @Override
    double machineOpening(int node) {
        return opening[node];
    }

    @Override
    double sd(int node) {
        return sd[node];
    }
}
