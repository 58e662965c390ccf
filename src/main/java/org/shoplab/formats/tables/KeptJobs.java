package org.shoplab.formats.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.When;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Option;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.FieldsInUse;
import org.shoplab.formats.reading.Findings;

/**
 * Gives the jobs that continue from the current version what the file has no column for. A job continues if it has the same
 * name, and the same route or the rest of it.
 */
final class KeptJobs {
    private final Shop current;
    private final List<Job> stated;
    private final UnitChange units;
    private final Set<Meaning> columns;
    private final Set<String> names;

    /** By name, the current version's jobs that continue. */
    private final Map<String, Job> earlier = new HashMap<>();

    KeptJobs(Shop current, List<Job> stated, UnitChange units, Set<Meaning> columns) {
        this.current = current;
        this.stated = stated;
        this.units = units;
        this.columns = columns;
        Map<String, Job> byName = stated.stream().collect(Collectors.toMap(Job::name, job -> job, (one, twin) -> one));
        names = byName.keySet();
        for (Job job : current.jobs()) {
            Job later = byName.get(job.name());
            if (later != null && groups(stepsLeft(job, later)).equals(groups(later.operations()))) {
                earlier.put(job.name(), job);
            }
        }
    }

    private static List<Operation> stepsLeft(Job before, Job after) {
        int steps = before.operations().size();
        return before.operations()
                .subList(Math.max(0, steps - after.operations().size()), steps);
    }

    private static List<String> groups(List<Operation> route) {
        return route.stream().map(Operation::group).toList();
    }

    /** Progress is kept only if it is asked for, and only by a job whose steps and times are all as they were. */
    List<Job> jobs(boolean withProgress) {
        return stated.stream()
                .map(job -> {
                    Job before = earlier.get(job.name());
                    return before == null ? job : completed(job, before, withProgress);
                })
                .toList();
    }

    private Job completed(Job job, Job before, boolean withProgress) {
        List<Operation> steps = stepsLeft(before, job);
        boolean keepsProgress = withProgress
                && steps.size() == before.operations().size()
                && IntStream.range(0, steps.size())
                        .allMatch(step -> growth(job.operations().get(step), steps.get(step)) == 1);
        return Job.of(
                        job.name(),
                        columns.contains(Meaning.RELEASE) ? job.releaseAsGiven() : units.of(before.releaseAsGiven()),
                        (columns.contains(Meaning.DUE)
                                        ? job.dueAsGiven()
                                        : before.dueAsGiven().map(units::of))
                                .orElse(null),
                        columns.contains(Meaning.WEIGHT) ? job.weight() : before.weight(),
                        IntStream.range(0, steps.size())
                                .mapToObj(step -> completed(job.operations().get(step), steps.get(step), keepsProgress))
                                .toList())
                .withProduct(before.product());
    }

    private Operation completed(Operation step, Operation before, boolean keepsProgress) {
        double growth = growth(step, before);
        return new Operation(
                step.group(),
                step.time(),
                columns.contains(Meaning.SD) ? step.sd() : grown(before.sd(), growth),
                // A column of set-ups has been added to the time.
                columns.contains(Meaning.SETUP) ? 0 : units.of(before.setup()),
                before.alternatives().stream()
                        .map(option -> new Option(
                                option.group(),
                                grownTime(option.time(), growth),
                                grown(option.sd(), growth),
                                units.of(option.setup())))
                        .toList(),
                before.name(),
                before.family(),
                units.of(before.waitAfter()),
                units.of(before.release()),
                before.needs().stream().filter(names::contains).toList(),
                keepsProgress ? before.progress() : 0,
                keepsProgress ? before.running() : null);
    }

    /** By how much the step's time has changed, as with a larger quantity. Its sd and its alternatives follow. */
    private double growth(Operation step, Operation before) {
        double was = units.of(before.time() + (columns.contains(Meaning.SETUP) ? before.setup() : 0));
        return was == 0 ? 1 : Numbers.tidied(step.time() / was);
    }

    private double grownTime(double time, double growth) {
        return growth == 1 ? units.of(time) : Numbers.tidied(units.of(time) * growth);
    }

    private @Nullable Double grown(@Nullable Double sd, double growth) {
        return sd == null ? null : Double.valueOf(grownTime(sd, growth));
    }

    /** Takes the new version as it was made of these jobs. */
    void note(Shop next, Findings findings) {
        String kept = Stream.of(
                        keptWithoutAColumn(next),
                        FieldsInUse.in(next).ofTheJobs().words())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
        if (!kept.isEmpty()) {
            findings.report("the current version has %s of the file too, and gives what no column states: %s."
                    .formatted(Words.count(earlier.size(), "job"), kept));
        }
        FieldsInUse used = FieldsInUse.in(current).ofTheJobs();
        if (!used.isEmpty() && earlier.size() < stated.size()) {
            findings.report(
                    "tables do not carry %s. A job that is new or has another route has none of these, which holds for %s. To give them, import a JSON document."
                            .formatted(used.words(), Words.count((long) stated.size() - earlier.size(), "job")));
        }
        noteLoss(
                next,
                step -> step.progress() > 0 || step.running() != null,
                "the progress of %s is not kept, since the start, the steps or the machines have changed. The file's steps are all still to do.",
                findings);
        if (columns.contains(Meaning.SETUP)) {
            noteLoss(
                    next,
                    step -> step.setup() > 0,
                    "the set-ups of %s give way to the file's, which are part of its times.",
                    findings);
        }
        List<String> missing = earlier.values().stream()
                .flatMap(Job::parts)
                .filter(part -> !names.contains(part))
                .distinct()
                .sorted()
                .toList();
        if (!missing.isEmpty()) {
            findings.report("the file lacks %s, which other jobs needed. They no longer wait for such a job."
                    .formatted(Words.listed(missing, "and")));
        }
    }

    private String keptWithoutAColumn(Shop next) {
        List<String> kept = new ArrayList<>();
        addIfKept(
                kept,
                Meaning.RELEASE,
                "release",
                next,
                job -> !job.releaseAsGiven().equals(When.START));
        addIfKept(kept, Meaning.DUE, "due date", next, job -> job.due() != null);
        addIfKept(kept, Meaning.WEIGHT, "weight", next, job -> job.weight() != 1);
        addIfKept(
                kept,
                Meaning.SD,
                "sd",
                next,
                job -> job.operations().stream().map(Operation::sd).anyMatch(Objects::nonNull));
        return kept.isEmpty() ? "" : "the " + Words.listed(kept, "and");
    }

    private void addIfKept(List<String> kept, Meaning column, String noun, Shop next, Predicate<Job> hasIt) {
        if (!columns.contains(column) && next.jobs().stream().anyMatch(hasIt)) {
            kept.add(noun);
        }
    }

    /** Names the jobs that continue, had a step with some field, and now have none. */
    private void noteLoss(Shop next, Predicate<Operation> hasIt, String sentence, Findings findings) {
        List<String> losers = next.jobs().stream()
                .filter(job -> {
                    Job before = earlier.get(job.name());
                    return before != null
                            && stepsLeft(before, job).stream().anyMatch(hasIt)
                            && job.operations().stream().noneMatch(hasIt);
                })
                .map(Job::name)
                .toList();
        if (!losers.isEmpty()) {
            findings.report(sentence.formatted(Words.listed(losers, "and")));
        }
    }
}
