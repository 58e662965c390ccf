package org.shoplab.lab.batches;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.input.Words;
import org.shoplab.lab.items.Change;
import org.shoplab.lab.scenarios.Difference;

/**
 * What a batch runs, and when.
 *
 * @param eitherDay whether either day field fires it even where one starts with *; see {@link Timetable}
 * @param freshSeed whether each firing draws a seed for all its scenarios, in place of their own
 * @param keepLast how many firings to keep; absent for all
 * @param keepDetail how many firings keep their replications' detail; absent for all
 */
public record BatchPlan(
        String name,
        String cron,
        String timeZone,
        boolean eitherDay,
        List<Long> scenarioIds,
        boolean freshSeed,
        @Nullable Integer keepLast,
        @Nullable Integer keepDetail) {
    static final int MOST_SCENARIOS = 50;
    static final int USUAL_KEEP_DETAIL = 7;
    private static final Range KEPT = new Range(1, 10_000);
    private static final String KEPT_WORDS = "the number of firings to keep";
    private static final String DETAIL_WORDS = "the number of firings to keep in detail";

    public BatchPlan {
        Names.check("the name", name);
        cron = Timetable.checkCron(cron, eitherDay);
        Timetable.checkZone(timeZone);
        scenarioIds = checkScenarios(scenarioIds);
        if (keepLast != null) {
            KEPT.checkWhole(KEPT_WORDS, keepLast);
        }
        if (keepDetail != null) {
            KEPT.checkWhole(DETAIL_WORDS, keepDetail);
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

    static int parseKeepDetail(String text) {
        return KEPT.checkWhole(DETAIL_WORDS, Numbers.parseWhole(DETAIL_WORDS, text));
    }

    Timetable timetable() {
        return Timetable.of(cron, timeZone, eitherDay);
    }

    /** The fields in which another plan differs from this one. */
    List<Difference> differencesTo(BatchPlan other, LongFunction<String> scenarioName) {
        return Stream.of(
                        difference("name", other, BatchPlan::name),
                        difference("when", other, plan -> plan.timetable().words()),
                        difference("day fields", other, BatchPlan::dayWords),
                        difference(
                                "scenarios",
                                other,
                                plan -> plan.scenarioIds.stream()
                                        .map(scenarioName::apply)
                                        .collect(joining(", "))),
                        difference("luck", other, BatchPlan::seedWords),
                        difference("firings to keep", other, plan -> Objects.toString(plan.keepLast, "all")),
                        difference(
                                "firings to keep in detail", other, plan -> Objects.toString(plan.keepDetail, "all")))
                .filter(difference -> !difference.before().equals(difference.after()))
                .toList();
    }

    private Difference difference(String field, BatchPlan other, Function<BatchPlan, String> words) {
        return new Difference(field, words.apply(this), words.apply(other));
    }

    private String dayWords() {
        return eitherDay ? "either day field fires it" : "day fields as in Unix cron";
    }

    private String seedWords() {
        return freshSeed ? "a new seed each time" : "fixed seeds";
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
        if (eitherDay != before.eitherDay) {
            changes.add(dayWords());
        }
        if (!scenarioIds.equals(before.scenarioIds)) {
            changes.add("its scenarios");
        }
        if (freshSeed != before.freshSeed) {
            changes.add(seedWords());
        }
        if (!Objects.equals(keepLast, before.keepLast)) {
            changes.add(keepLast == null ? "keeps all firings" : "keeps the last " + Words.count(keepLast, "firing"));
        }
        if (!Objects.equals(keepDetail, before.keepDetail)) {
            changes.add("keeps the detail of "
                    + (keepDetail == null ? "all firings" : "the last " + Words.count(keepDetail, "firing")));
        }
        return changes.toString();
    }
}
