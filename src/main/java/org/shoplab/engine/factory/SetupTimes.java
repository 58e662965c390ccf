package org.shoplab.engine.factory;

import static org.shoplab.engine.shop.Layout.NONE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.SetupRules;

/** The nominal set-up of any option after any family. */
public final class SetupTimes {
    /** A group's changeovers, sorted by the pair of their families. */
    private static final class Changeovers {
        final long[] pairs;
        final double[] times;

        Changeovers(SortedMap<Long, Double> byPair) {
            pairs = byPair.keySet().stream().mapToLong(Long::longValue).toArray();
            times = byPair.values().stream().mapToDouble(Double::doubleValue).toArray();
        }

        int find(int from, int to) {
            return Arrays.binarySearch(pairs, pair(from, to));
        }
    }

    private final Layout layout;
    private final boolean exist;
    private final double[] own;
    private final Changeovers[] changeovers;
    private final double[] sameFamily;
    private final double[] meanChangeover;
    private final int[] firstFamily;

    SetupTimes(Layout layout) {
        this.layout = layout;
        exist = layout.shop().hasSetups();
        own = IntStream.range(0, exist ? layout.optionCount() : 0)
                .mapToDouble(option -> layout.option(option).setup())
                .toArray();
        changeovers = new Changeovers[layout.groupCount()];
        sameFamily = new double[changeovers.length];
        meanChangeover = new double[changeovers.length];
        firstFamily = new int[layout.machineCount()];
        Arrays.fill(firstFamily, NONE);
        Map<String, Integer> families = new HashMap<>(layout.familyNumbers());
        for (int group = 0; group < changeovers.length; group++) {
            SetupRules rules = layout.group(group).setups();
            changeovers[group] = sorted(rules.changeovers(), families);
            sameFamily[group] = rules.sameFamily();
            meanChangeover[group] = rules.changeovers().stream()
                    .filter(one -> occurs(one.from()) && occurs(one.to()))
                    .mapToDouble(SetupRules.Changeover::time)
                    .average()
                    .orElse(0);
            for (int index = 0; index < rules.families().size(); index++) {
                firstFamily[layout.firstMachine(group) + index] =
                        numberOf(rules.families().get(index), families);
            }
        }
    }

    private boolean occurs(@Nullable String family) {
        return family == null || layout.familyNumbers().containsKey(family);
    }

    private static Changeovers sorted(List<SetupRules.Changeover> stated, Map<String, Integer> families) {
        SortedMap<Long, Double> times = new TreeMap<>();
        stated.forEach(one ->
                times.putIfAbsent(pair(numberOf(one.from(), families), numberOf(one.to(), families)), one.time()));
        return new Changeovers(times);
    }

    private static int numberOf(@Nullable String family, Map<String, Integer> families) {
        return family == null ? NONE : families.computeIfAbsent(family, first -> families.size());
    }

    private static long pair(int from, int to) {
        return (from + 1L) << 32 | (to + 1);
    }

    public boolean exist() {
        return exist;
    }

    /** What the machine is set up for at time 0 unless something runs on it, or {@link Layout#NONE}. */
    public int firstFamily(int machine) {
        return firstFamily[machine];
    }

    /** On a machine whose last family was this one, or {@link Layout#NONE}. */
    public double after(int lastFamily, int option) {
        if (!exist) {
            return 0;
        }
        int group = layout.groupOf(option);
        int family = layout.familyOf(layout.operationOf(option));
        if (family == lastFamily && family != NONE) {
            return sameFamily[group] * own[option];
        }
        Changeovers stated = changeovers[group];
        if (stated.pairs.length == 0) {
            return own[option];
        }
        int found = stated.find(lastFamily, family);
        found = found < 0 ? stated.find(NONE, family) : found;
        found = found < 0 ? stated.find(lastFamily, NONE) : found;
        found = found < 0 ? stated.find(NONE, NONE) : found;
        return found < 0 ? own[option] : stated.times[found];
    }

    /** The option's own {@code setup} field. */
    public double own(int option) {
        return exist ? own[option] : 0;
    }

    /** What to expect while the family before it is not known. */
    public double typical(int option) {
        return own(option) > 0 ? own(option) : meanChangeover[layout.groupOf(option)];
    }
}
