package org.shoplab.engine.uncertainty;

import static java.util.Objects.requireNonNull;

import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Shop;

/** Each job's own due date under some conditions, on both clocks. It is infinite for a job that is not measured. */
final class DueDates {
    private final double[] inShopTime;
    private final double[] inClockTime;

    DueDates(CompiledShop compiled, Conditions conditions) {
        Layout layout = compiled.layout();
        check(layout.shop(), conditions);
        inShopTime = new double[layout.jobCount()];
        inClockTime = new double[layout.jobCount()];
        Double factor = conditions.dueFactor();
        double[] chains = longestChains(layout);
        for (int number = 0; number < layout.jobCount(); number++) {
            Job job = layout.job(number);
            if (job.isDone() || (job.due() == null && layout.assemblies().usersOf(number).length > 0)) {
                inShopTime[number] = Double.POSITIVE_INFINITY;
                inClockTime[number] = Double.POSITIVE_INFINITY;
            } else if (factor != null) {
                inShopTime[number] = job.release() + factor * chains[number];
                inClockTime[number] = compiled.clock().clockTime(inShopTime[number]);
            } else {
                inShopTime[number] = requireNonNull(job.due());
                inClockTime[number] = compiled.clock().due(job.dueAsGiven().orElseThrow());
            }
        }
    }

    static void check(Shop shop, Conditions conditions) {
        if (conditions.dueFactor() == null && !shop.hasDueDates()) {
            throw new InputException("job %s has no due date. Give it one, or set a due factor such as 1.5."
                    .formatted(shop.jobsLackingADueDate().get(0).name()));
        }
    }

    /** For each job, the longest sum of main nominal times that leads to its end, through its parts. */
    private static double[] longestChains(Layout layout) {
        double[] chains = new double[layout.jobCount()];
        for (int job : layout.assemblies().partsFirst()) {
            for (int operation = layout.firstOperation(job); operation <= layout.lastOperation(job); operation++) {
                for (int part : layout.assemblies().partsOf(operation)) {
                    chains[job] = Math.max(chains[job], chains[part]);
                }
                chains[job] += layout.operation(operation).time();
            }
        }
        return chains;
    }

    double inShopTime(int job) {
        return inShopTime[job];
    }

    double inClockTime(int job) {
        return inClockTime[job];
    }
}
