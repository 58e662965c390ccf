package org.shoplab.testing.checker;

import java.util.Objects;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Option;
import org.shoplab.engine.shop.SetupRules;
import org.shoplab.testing.Slot;

/**
 * An operation where the schedule has put it.
 *
 * @param index its place among all operations of the file
 * @param step its place in its job, from 0
 * @param duration for the whole of it on its main group
 */
record Task(int index, Job job, int step, Option option, Machine machine, Slot slot, double duration) {
    Operation operation() {
        return job.operations().get(step);
    }

    String family() {
        return operation().family() == null
                ? job.product().family()
                : operation().family();
    }

    boolean isRunning() {
        return operation().running() != null;
    }

    boolean takesNoTime() {
        return slot.end() - slot.start() <= Count.TOLERANCE;
    }

    /** Within one group the means are in proportion to this, whatever its failures. */
    double nominalRun() {
        return option.time() * (1 - operation().progress());
    }

    double run() {
        Operation operation = operation();
        if (option.group().equals(operation.group())) {
            return duration * (1 - operation.progress());
        }
        return operation.time() == 0 ? nominalRun() : nominalRun() * duration / operation.time();
    }

    double setupAfter(String last) {
        if (isRunning()) {
            return 0;
        }
        SetupRules rules = machine.group().setups();
        String next = family();
        if (next != null && next.equals(last)) {
            return rules.sameFamily() * option.setup();
        }
        // With no family on one side, some of these are the same, and the order of the rest still holds.
        String[][] byPreference = {{last, next}, {null, next}, {last, null}, {null, null}};
        for (String[] ends : byPreference) {
            for (SetupRules.Changeover changeover : rules.changeovers()) {
                if (Objects.equals(changeover.from(), ends[0]) && Objects.equals(changeover.to(), ends[1])) {
                    return changeover.time();
                }
            }
        }
        return option.setup();
    }

    String fault(String what) {
        return index + " " + what;
    }
}
