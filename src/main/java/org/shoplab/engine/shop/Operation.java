package org.shoplab.engine.shop;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.When;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.input.Range;

/**
 * One step of a job. Its group, time, sd and set-up are its main {@link Option}.
 *
 * @param name a label
 * @param family absent for the job's
 * @param waitAfter the time that must pass after it, with no machine held
 * @param release it cannot start earlier
 * @param needs the jobs that must be complete before it starts
 * @param progress the share that is done at time 0
 * @param running absent unless it is on a machine at time 0
 */
public record Operation(
        String group,
        double time,
        @Nullable Double sd,
        double setup,
        List<Option> alternatives,
        @Nullable String name,
        @Nullable String family,
        double waitAfter,
        When release,
        List<String> needs,
        double progress,
        @Nullable Running running) {

    private static final Range SHARE = new Range(0, 1);

    /** The machine, from 1, that holds an operation at time 0, already set up. */
    public record Running(String group, int machine) {}

    public Operation {
        Option main = new Option(group, time, sd, setup);
        time = main.time();
        sd = main.sd();
        setup = main.setup();
        alternatives = List.copyOf(alternatives);
        Names.checkIfPresent("the name", name);
        Names.checkIfPresent("the family", family);
        waitAfter = Range.NOT_NEGATIVE.check("the wait", waitAfter);
        Range.NOT_NEGATIVE.check("the release", release.time());
        needs = List.copyOf(needs);
        progress = SHARE.check("the progress", progress);
        if (running != null && progress == 1) {
            throw new InputException(
                    "it is running, but its progress is 1. Remove \"running\", or lower the progress.");
        }
    }

    /** Of a textbook job shop. */
    public Operation(String group, double time, @Nullable Double sd) {
        this(group, time, sd, 0, List.of(), null, null, 0, When.START, List.of(), 0, null);
    }

    public Operation(String group, double time) {
        this(group, time, null);
    }

    public Option main() {
        return new Option(group, time, sd, setup);
    }

    /** The main one first. */
    public List<Option> options() {
        return alternatives.isEmpty()
                ? List.of(main())
                : Stream.concat(Stream.of(main()), alternatives.stream()).toList();
    }

    public boolean isDone() {
        return progress == 1;
    }

    /** Takes the main one first. */
    public Operation withOptions(List<Option> options) {
        Option main = options.get(0);
        return new Operation(
                main.group(),
                main.time(),
                main.sd(),
                main.setup(),
                options.subList(1, options.size()),
                name,
                family,
                waitAfter,
                release,
                needs,
                progress,
                running);
    }

    public Operation withRunning(@Nullable Running other) {
        return new Operation(
                group, time, sd, setup, alternatives, name, family, waitAfter, release, needs, progress, other);
    }
}
