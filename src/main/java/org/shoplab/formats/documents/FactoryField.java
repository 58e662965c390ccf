package org.shoplab.formats.documents;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.Hours;
import org.shoplab.engine.calendar.When;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.shop.Crew;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;

/**
 * A field that a textbook job shop lacks, in words.
 *
 * @param key its name in the shop document
 * @param entries a text for each value that the owner has, and none if the field has its default
 */
public record FactoryField<T>(String key, String label, Function<T, List<String>> entries) {
    public static final List<FactoryField<Group>> OF_A_GROUP = List.of(
            new FactoryField<>("machineNames", "machine names", Group::machineNames),
            one("hours", "hours", group -> group.opening().hours(), Hours::text),
            many("overtime", "overtime", group -> group.opening().overtime(), FieldWords::of),
            many("downtime", "downtime", group -> group.opening().downtime(), FieldWords::of),
            many("changeovers", "changeovers", group -> group.setups().changeovers(), FieldWords::of),
            number(
                    "sameFamily",
                    "set-up share within a family",
                    group -> group.setups().sameFamily()),
            new FactoryField<>("families", "families at the start", group -> FieldWords.ofFamilies(group.setups())),
            one("crew", "crew", Group::staffing, FieldWords::of),
            one("batch", "batch", Group::batch, FieldWords::of),
            new FactoryField<>("outside", "outside work", group -> group.outside() ? List.of("yes") : List.of()));

    public static final List<FactoryField<Job>> OF_A_JOB = List.of(
            one("family", "family", job -> job.product().family(), String::valueOf),
            one("size", "size", job -> job.size() == 1 ? null : job.size(), Numbers::plain),
            one("part", "part", job -> job.product().part(), String::valueOf),
            one("quantity", "quantity", job -> job.product().quantity(), Numbers::plain),
            one("customer", "customer", job -> job.product().customer(), String::valueOf));

    public static final List<FactoryField<Operation>> OF_AN_OPERATION = List.of(
            one("name", "name", Operation::name, String::valueOf),
            one("family", "family", Operation::family, String::valueOf),
            number("setup", "set-up", Operation::setup),
            many("alternatives", "alternatives", Operation::alternatives, FieldWords::of),
            number("wait", "wait", Operation::waitAfter),
            one("release", "release", step -> step.release().equals(When.START) ? null : step.release(), When::plain),
            new FactoryField<>("needs", "needed jobs", Operation::needs),
            number("progress", "progress", Operation::progress),
            one("running", "running machine", Operation::running, FieldWords::of));

    public static final List<FactoryField<Crew>> OF_A_CREW = List.of(
            many("shifts", "shifts", Crew::shifts, FieldWords::withoutAbsences),
            new FactoryField<>("absences", "absences", FieldWords::absencesOf),
            many("overtime", "overtime", Crew::overtime, FieldWords::of));

    public List<String> of(T owner) {
        return entries.apply(owner);
    }

    public boolean isStatedIn(T owner) {
        return !of(owner).isEmpty();
    }

    private static <T, V> FactoryField<T> one(
            String key, String label, Function<T, @Nullable V> value, Function<V, String> words) {
        return new FactoryField<>(
                key,
                label,
                owner -> Stream.ofNullable(value.apply(owner)).map(words).toList());
    }

    private static <T, V> FactoryField<T> many(
            String key, String label, Function<T, List<V>> values, Function<V, String> words) {
        return new FactoryField<>(
                key, label, owner -> values.apply(owner).stream().map(words).toList());
    }

    private static <T> FactoryField<T> number(String key, String label, ToDoubleFunction<T> value) {
        return new FactoryField<>(key, label, owner -> {
            double number = value.applyAsDouble(owner);
            return number == 0 ? List.of() : List.of(Numbers.plain(number));
        });
    }
}
