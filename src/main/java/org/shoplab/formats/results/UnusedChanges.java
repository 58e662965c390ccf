package org.shoplab.formats.results;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.shoplab.engine.calendar.When;
import org.shoplab.engine.comparison.Side;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.policy.StartingPlan;
import org.shoplab.engine.shop.Crew;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.GroupSetting;

/** Tells which changes from a baseline to another side never reach the schedule, so that "the same" is not misread. */
final class UnusedChanges {
    private static final int MOST_TOLD = 3;

    private final Side baseline;
    private final Side side;
    private final Shop before;
    private final Shop after;

    UnusedChanges(Side baseline, Side side) {
        this.baseline = baseline;
        this.side = side;
        before = baseline.experiment().shop();
        after = side.experiment().shop();
    }

    List<String> sentences() {
        Map<String, Group> earlier = before.groups().stream().collect(toMap(Group::name, group -> group));
        List<String> sentences = new ArrayList<>();
        for (Group group : after.groups()) {
            Group old = earlier.get(group.name());
            if (old != null) {
                overriddenMachines(old, group).ifPresent(sentences::add);
                sentences.addAll(idleMachines(old, group));
            }
        }
        after.crews().forEach(crew -> overriddenCrew(crew).ifPresent(sentences::add));
        if (conditions(side).dueFactor() != null && hasOtherDueDates()) {
            sentences.add("The change of due dates has no effect here, since the scenario's due factor sets them all.");
        }
        return sentences.size() <= MOST_TOLD
                ? sentences
                : Stream.concat(
                                sentences.stream().limit(MOST_TOLD),
                                Stream.of("The same goes for %s."
                                        .formatted(Words.count(sentences.size() - (long) MOST_TOLD, "more change"))))
                        .toList();
    }

    private Optional<String> overriddenMachines(Group old, Group group) {
        boolean isOverridden = conditions(side).factors().containsKey(GroupSetting.MACHINES.of(group.name()))
                || machines(baseline, old) == machines(side, group);
        return old.machines() != group.machines() && isOverridden
                ? Optional.of(
                        "The change of %s from %s to %s has no effect here, since a scenario's condition gives it %s."
                                .formatted(
                                        group.name(),
                                        old.machines(),
                                        Words.count(group.machines(), "machine"),
                                        Words.count(machines(side, group), "machine")))
                : Optional.empty();
    }

    /** An updated plan only exchanges work between machines, so one that starts with none never gets any. */
    private List<String> idleMachines(Group old, Group group) {
        Scenario scenario = side.experiment().scenario();
        int had = machines(baseline, old);
        int added = machines(side, group) - had;
        return scenario.plans().stream()
                .filter(plan -> added > 0 && StartingPlan.startsAny(plan, scenario.policies()))
                .filter(plan -> plan.sequences().stream()
                                .filter(sequence -> sequence.group().equals(group.name())
                                        && !sequence.steps().isEmpty())
                                .count()
                        <= had)
                .map(plan ->
                        "The plan %s gives no work to the added %s %s, so that change has no effect on a policy that starts from it."
                                .formatted(
                                        Words.quoted(plan.name()), group.name(), added == 1 ? "machine" : "machines"))
                .toList();
    }

    private Optional<String> overriddenCrew(Crew crew) {
        Double size = conditions(side).factors().get(GroupSetting.CREW_SIZE.of(crew.name()));
        return size != null
                        && before.crews().stream()
                                .anyMatch(old -> old.name().equals(crew.name())
                                        && old.shifts().size() == crew.shifts().size()
                                        && !sizes(old).equals(sizes(crew)))
                ? Optional.of(
                        "The change in the size of the crew %s has no effect here, since the scenario's condition gives each shift %s."
                                .formatted(crew.name(), size.intValue()))
                : Optional.empty();
    }

    private static List<Integer> sizes(Crew crew) {
        return crew.shifts().stream().map(Crew.Team::size).toList();
    }

    private boolean hasOtherDueDates() {
        if (baseline.results() == side.results()) {
            return false;
        }
        Map<String, Optional<When>> dues = before.jobs().stream().collect(toMap(Job::name, Job::dueAsGiven));
        return after.jobs().stream()
                .anyMatch(
                        job -> !dues.getOrDefault(job.name(), job.dueAsGiven()).equals(job.dueAsGiven()));
    }

    private static int machines(Side side, Group group) {
        return conditions(side)
                .factors()
                .getOrDefault(GroupSetting.MACHINES.of(group.name()), (double) group.machines())
                .intValue();
    }

    private static Conditions conditions(Side side) {
        return side.experiment().cells().get(side.cell());
    }
}
