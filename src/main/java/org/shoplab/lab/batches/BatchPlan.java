package org.shoplab.lab.batches;

import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.input.Words;
import org.shoplab.lab.items.Change;

/**
 * What a batch runs, and when.
 *
 * @param freshSeed whether each firing draws a seed for all its scenarios, in place of their own
 * @param keepLast how many firings to keep; absent for all
 */
public record BatchPlan(
        String name,
        String cron,
        String timeZone,
        List<Long> scenarioIds,
        boolean freshSeed,
        @Nullable Integer keepLast) {
    static final int MOST_SCENARIOS = 50;
    private static final Range KEPT = new Range(1, 10_000);
    private static final String KEPT_WORDS = "the number of firings to keep";

    public BatchPlan {
        Names.check("the name", name);
        cron = Timetable.checkCron(cron);
        Timetable.checkZone(timeZone);
        scenarioIds = checkScenarios(scenarioIds);
        if (keepLast != null) {
            KEPT.checkWhole(KEPT_WORDS, keepLast);
        }
    }

    static List<Long> checkScenarios(List<Long> ids) {
        if (ids.isEmpty() || ids.size() > MOST_SCENARIOS) {
            throw new InputException("the batch has %s. Choose from 1 to %s."
                    .formatted(Words.count(ids.size(), "scenario"), MOST_SCENARIOS));
        }
        Names.checkDistinct("scenario", ids.stream().map(String::valueOf).toList());
        return List.copyOf(ids);
    }

    static int parseKeepLast(String text) {
        return KEPT.checkWhole(KEPT_WORDS, Numbers.parseWhole(KEPT_WORDS, text));
    }

    Timetable timetable() {
        return Timetable.of(cron, timeZone);
    }

    /** For the activity list; empty if nothing differs. */
    String changesFrom(BatchPlan before) {
        StringJoiner changes = new StringJoiner("; ");
        if (!name.equals(before.name)) {
            changes.add(Change.describeRenaming(before.name));
        }
        if (!cron.equals(before.cron) || !timeZone.equals(before.timeZone)) {
            changes.add("schedule to " + Words.quoted(timetable().words()));
        }
        if (!scenarioIds.equals(before.scenarioIds)) {
            changes.add("its scenarios");
        }
        if (freshSeed != before.freshSeed) {
            changes.add(freshSeed ? "a new seed each time" : "fixed seeds");
        }
        if (!Objects.equals(keepLast, before.keepLast)) {
            changes.add(keepLast == null ? "keeps all firings" : "keeps the last " + Words.count(keepLast, "firing"));
        }
        return changes.toString();
    }
}
