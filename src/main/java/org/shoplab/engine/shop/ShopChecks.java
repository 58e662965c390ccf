package org.shoplab.engine.shop;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.Hours;
import org.shoplab.engine.calendar.Timeline;
import org.shoplab.engine.calendar.WeeklyHours;
import org.shoplab.engine.calendar.When;
import org.shoplab.engine.calendar.WorkingCalendar;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Words;

/** Holds the parts of a shop against each other. Each part has checked its own values. */
final class ShopChecks {
    /** What runs on one machine at time 0. */
    private record Load(String firstJob, @Nullable String family, double size) {}

    private final @Nullable Timeline timeline;
    private final WorkingCalendar calendar;
    private final List<Job> jobs;
    private final Map<String, Crew> crews = new LinkedHashMap<>();
    private final Map<String, Group> groups = new LinkedHashMap<>();
    private final Map<String, Integer> jobPositions = new LinkedHashMap<>();
    private final Map<Operation.Running, Load> loads = new HashMap<>();

    ShopChecks(@Nullable Timeline timeline, List<Crew> crews, List<Group> groups, List<Job> jobs) {
        this.timeline = timeline;
        this.jobs = jobs;
        calendar = timeline == null ? WorkingCalendar.ALWAYS : timeline.calendar();
        crews.forEach(crew -> this.crews.put(crew.name(), crew));
        groups.forEach(group -> this.groups.put(group.name(), group));
        jobs.forEach(job -> jobPositions.put(job.name(), jobPositions.size()));
    }

    void checkAll() {
        crews.values().forEach(crew -> at("crew " + crew.name(), () -> checkHasStart(crew.needsAStart())));
        groups.values().forEach(group -> at("group " + group.name(), () -> checkGroup(group)));
        for (Job job : jobs) {
            for (int step = 0; step < job.operations().size(); step++) {
                try {
                    checkOperation(job, step);
                } catch (InputException fault) {
                    throw fault.within("operation " + (step + 1)).within("job " + job.name());
                }
            }
        }
        new Assemblies(jobs).refuseACircle(jobs);
    }

    private static void at(String place, Runnable check) {
        try {
            check.run();
        } catch (InputException fault) {
            throw fault.within(place);
        }
    }

    private void checkHasStart(boolean isNeeded) {
        if (isNeeded && timeline == null) {
            throw new InputException(
                    "it has hours or dates, but the shop has no start to count from. Enter the start.");
        }
    }

    private void checkGroup(Group group) {
        checkHasStart(group.opening().needsAStart());
        if (group.outside() && group.opening().hours() == null && !calendar.equals(WorkingCalendar.ALWAYS)) {
            throw new InputException(
                    "an outside group must state its hours, since the shop has a calendar. Enter them, or \"always\".");
        }
        Staffing staffing = group.staffing();
        if (staffing != null) {
            WeeklyHours week = weekOf(group.opening().hours());
            if (find("crew", staffing.crew(), crews).shifts().stream()
                    .noneMatch(
                            shift -> shift.size() > 0 && weekOf(shift.hours()).overlaps(week))) {
                throw new InputException(
                        "its hours, %s, never meet a shift of the crew %s. Change the hours, or add a shift."
                                .formatted(week.text(), staffing.crew()));
            }
        }
    }

    private WeeklyHours weekOf(@Nullable Hours hours) {
        return hours == null ? calendar.hours() : hours.week();
    }

    private void checkOperation(Job job, int step) {
        Operation operation = job.operations().get(step);
        Shop.checkOperation(operation, groups);
        operation.options().forEach(option -> checkOption(option, operation, job));
        checkHasStart(operation.release().date() != null);
        operation.needs().forEach(part -> find("job", part, jobPositions));
        Names.checkDistinct("needed job", operation.needs());
        if (operation.progress() > 0 || operation.running() != null) {
            checkIsReady(job, step);
        }
        if (operation.running() != null) {
            checkRunning(operation.running(), operation, job);
        }
    }

    private void checkOption(Option option, Operation operation, Job job) {
        Group group = find("group", option.group(), groups);
        if (group.outside() && !operation.alternatives().isEmpty()) {
            throw new InputException(
                    "%s is outside, so it cannot be one of several options. Keep it alone, or remove it."
                            .formatted(group.name()));
        }
        if (group.outside() && option.setup() > 0) {
            throw new InputException("%s is outside, so it has no set-up. Remove the setup.".formatted(group.name()));
        }
        if (group.batch() != null && !group.batch().holds(job.size())) {
            throw new InputException(
                    "the job's size %s is above the capacity %s of %s. Split the job, or raise the capacity."
                            .formatted(
                                    Numbers.plain(job.size()),
                                    Numbers.plain(group.batch().capacity()),
                                    group.name()));
        }
    }

    private void checkIsReady(Job job, int step) {
        Operation operation = job.operations().get(step);
        if (step > 0 && !job.operations().get(step - 1).isDone()) {
            throw notReady("operation %s is not done".formatted(step), "Give that one a progress of 1");
        }
        for (String part : operation.needs()) {
            if (!jobs.get(find("job", part, jobPositions)).isDone()) {
                throw notReady("it needs the job %s, which is not done".formatted(part), "Mark that job as done");
            }
        }
        if (isAhead(job.releaseAsGiven()) || isAhead(operation.release())) {
            throw notReady("its release has not come", "Correct the release");
        }
    }

    private boolean isAhead(When release) {
        return release.date() == null
                ? release.time() > 0
                : release.date().isAfter(requireNonNull(timeline).start());
    }

    private static InputException notReady(String cause, String fix) {
        return new InputException(
                "it has begun, but it is not ready: %s. %s, or remove this one's \"progress\" and \"running\"."
                        .formatted(cause, fix));
    }

    private void checkRunning(Operation.Running running, Operation operation, Job job) {
        Group group = find("group", running.group(), groups);
        if (operation.options().stream().noneMatch(option -> option.group().equals(group.name()))) {
            throw new InputException(
                    "it is running on %s, which is not one of its groups. Add that as an alternative, or correct it."
                            .formatted(group.name()));
        }
        if (group.outside()) {
            return;
        }
        if (running.machine() < 1 || running.machine() > group.machines()) {
            throw new InputException("it is running on machine %s of %s, which has %s. Correct the number."
                    .formatted(running.machine(), group.name(), Words.count(group.machines(), "machine")));
        }
        loads.merge(
                running,
                new Load(job.name(), job.familyOf(operation), job.size()),
                (load, added) ->
                        joined(load, added, group, "machine %s of %s".formatted(running.machine(), group.name())));
    }

    private static Load joined(Load load, Load added, Group group, String machine) {
        String both = "it is running on %s with job %s".formatted(machine, load.firstJob);
        if (group.batch() == null) {
            throw new InputException(both + ". Name another machine, or remove \"running\" from one of them.");
        }
        if (!Objects.equals(load.family, added.family)) {
            throw new InputException(both + ", which is of another family. Keep each load to one family.");
        }
        if (!group.batch().holds(load.size + added.size)) {
            throw new InputException(both
                    + ", and the load's size is above the capacity %s. Take a job out, or raise the capacity."
                            .formatted(Numbers.plain(group.batch().capacity())));
        }
        return new Load(load.firstJob, load.family, load.size + added.size);
    }

    private static <T> T find(String kind, String name, Map<String, T> known) {
        T found = known.get(name);
        if (found == null) {
            throw Words.unknown(kind, name, List.copyOf(known.keySet()));
        }
        return found;
    }
}
