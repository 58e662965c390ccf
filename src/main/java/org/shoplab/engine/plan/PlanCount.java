package org.shoplab.engine.plan;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.shoplab.engine.shop.Layout;

/** How many ways there are to sequence a shop's machines, those with a cycle included. */
public final class PlanCount {
    private PlanCount() {}

    /** Infinite for any but a small shop. */
    public static double of(Layout layout) {
        // For each group, the ways to put its operations so far into 0, 1, 2, ... ordered lists: Lah numbers.
        double[][] ways = new double[layout.groupCount()][];
        Arrays.setAll(
                ways,
                group -> Arrays.copyOf(new double[] {1}, layout.group(group).machines() + 1));
        int[] placed = new int[ways.length];
        for (int operation = 0; operation < layout.operationCount(); operation++) {
            int group = layout.groupOf(operation);
            for (int lists = Math.min(ways[group].length - 1, placed[group] + 1); lists > 0; lists--) {
                ways[group][lists] = ways[group][lists - 1] + (placed[group] + lists) * ways[group][lists];
            }
            ways[group][0] = 0;
            placed[group]++;
        }
        return Arrays.stream(ways).mapToDouble(StatUtils::sum).reduce(1, (product, factor) -> product * factor);
    }
}
