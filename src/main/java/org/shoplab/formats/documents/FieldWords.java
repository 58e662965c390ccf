package org.shoplab.formats.documents;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.IntStream;
import org.shoplab.engine.calendar.Span;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.shop.Batch;
import org.shoplab.engine.shop.Crew;
import org.shoplab.engine.shop.Opening;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Option;
import org.shoplab.engine.shop.SetupRules;
import org.shoplab.engine.shop.Staffing;

/** A factory's values as pages and differences word them. Values that differ get words that differ. */
public final class FieldWords {
    private FieldWords() {}

    public static String of(Span span) {
        return span.fromText() + " to " + span.toText();
    }

    public static String of(Opening.Downtime downtime) {
        return of(downtime.span()) + (downtime.machine() == null ? "" : " on machine " + downtime.machine());
    }

    public static String of(SetupRules.Changeover changeover) {
        return Numbers.plain(changeover.time()) + " " + changeover.words();
    }

    static List<String> ofFamilies(SetupRules setups) {
        return setups.families().stream()
                .map(family -> requireNonNullElse(family, "no family"))
                .toList();
    }

    public static String of(Staffing staffing) {
        return staffing.crew() + (staffing.attend() == Staffing.Attend.SETUP ? ", for set-ups only" : "");
    }

    public static String of(Batch batch) {
        return "up to " + Numbers.plain(batch.capacity())
                + (batch.minimum() == 0 ? "" : ", at least " + Numbers.plain(batch.minimum()))
                + (batch.patience() == null ? "" : ", patience " + Numbers.plain(batch.patience()));
    }

    /** Such as "Lathe 40 ± 5". */
    public static String withoutSetup(Option option) {
        return option.group() + " " + Numbers.plain(option.time())
                + (option.sd() == null ? "" : " ± " + Numbers.plain(option.sd()));
    }

    public static String of(Option option) {
        return withoutSetup(option) + (option.setup() == 0 ? "" : " + set-up " + Numbers.plain(option.setup()));
    }

    public static String of(Operation.Running running) {
        return "machine %s of %s".formatted(running.machine(), running.group());
    }

    /** Such as "2 working Mon-Fri 06:00-14:00". */
    public static String withoutAbsences(Crew.Team shift) {
        return shift.size()
                + (shift.hours() == null
                        ? " in the shop's hours"
                        : " working " + shift.hours().text());
    }

    public static String of(Crew.People people) {
        return people.size() + " from " + of(people.span());
    }

    /** Each names its shift, if the crew has several. */
    public static List<String> absencesOf(Crew crew) {
        List<Crew.Team> shifts = crew.shifts();
        return IntStream.range(0, shifts.size())
                .boxed()
                .flatMap(shift -> shifts.get(shift).absences().stream()
                        .map(absent -> of(absent) + (shifts.size() == 1 ? "" : " in shift " + (shift + 1))))
                .toList();
    }
}
