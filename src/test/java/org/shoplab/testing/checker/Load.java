package org.shoplab.testing.checker;

import static org.shoplab.testing.checker.Count.TOLERANCE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.shoplab.engine.shop.Batch;

/** What one start puts on a machine, in file order. Only on a batch machine is that more than one operation. */
record Load(List<Task> members) {
    /** Sizes and means are exact but for rounding. */
    private static final double ROUNDING = 1e-9;

    Task first() {
        return members.get(0);
    }

    double run() {
        Task longest = first();
        for (Task member : members) {
            if (member.nominalRun() > longest.nominalRun() + ROUNDING) {
                longest = member;
            }
        }
        return longest.run();
    }

    /** A schedule does not say who leads, so there is one for each member. */
    List<Double> setupsAfter(String family) {
        return members.stream().map(leader -> leader.setupAfter(family)).toList();
    }

    List<String> faults(Readiness readiness) {
        Batch batch = first().machine().group().batch();
        if (batch == null) {
            return List.of();
        }
        List<String> faults = new ArrayList<>();
        if (members.stream().anyMatch(member -> !Objects.equals(member.family(), first().family()))) {
            faults.add(first().fault("is in a load of mixed families"));
        }
        double size =
                members.stream().mapToDouble(member -> member.job().size()).sum();
        if (size > batch.capacity() + ROUNDING) {
            faults.add(first().fault("is in a load above the capacity"));
        }
        if (size < batch.minimum() - ROUNDING && !first().isRunning() && !hasWaited(batch.patience(), readiness)) {
            faults.add(first().fault("is in a load below the minimum"));
        }
        return faults;
    }

    private boolean hasWaited(double patience, Readiness readiness) {
        return members.stream()
                .anyMatch(member -> member.machine().hours().endOf(readiness.of(member), patience)
                        <= member.slot().start() + TOLERANCE);
    }
}
