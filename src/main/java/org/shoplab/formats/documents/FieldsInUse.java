package org.shoplab.formats.documents;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;

/** The factory's fields that a shop uses. Tables and the editor's forms have no place for them. */
public record FieldsInUse(
        boolean hasCrews,
        List<FactoryField<Group>> ofGroups,
        List<FactoryField<Job>> ofJobs,
        List<FactoryField<Operation>> ofOperations) {

    public static final FieldsInUse NONE = new FieldsInUse(false, List.of(), List.of(), List.of());

    public static FieldsInUse in(Shop shop) {
        return new FieldsInUse(
                !shop.crews().isEmpty(),
                stated(FactoryField.OF_A_GROUP, shop.groups()),
                stated(FactoryField.OF_A_JOB, shop.jobs()),
                stated(
                        FactoryField.OF_AN_OPERATION,
                        shop.jobs().stream()
                                .flatMap(job -> job.operations().stream())
                                .toList()));
    }

    private static <T> List<FactoryField<T>> stated(List<FactoryField<T>> fields, List<T> owners) {
        return fields.stream()
                .filter(field -> owners.stream().anyMatch(field::isStatedIn))
                .toList();
    }

    public FieldsInUse ofThePlant() {
        return new FieldsInUse(hasCrews, ofGroups, List.of(), List.of());
    }

    public FieldsInUse ofTheJobs() {
        return new FieldsInUse(false, List.of(), ofJobs, ofOperations);
    }

    public boolean isEmpty() {
        return keys().isEmpty();
    }

    /** Paths in the shop document, such as "groups.hours". */
    public List<String> keys() {
        List<String> keys = new ArrayList<>(hasCrews ? List.of("crews") : List.of());
        ofGroups.forEach(field -> keys.add("groups." + field.key()));
        ofJobs.forEach(field -> keys.add("jobs." + field.key()));
        ofOperations.forEach(field -> keys.add("jobs.operations." + field.key()));
        return keys;
    }

    /** Such as "the crews; the groups' hours and crew; the operations' set-up". */
    public String words() {
        return Stream.of(
                        hasCrews ? "the crews" : "",
                        words("groups", ofGroups),
                        words("jobs", ofJobs),
                        words("operations", ofOperations))
                .filter(part -> !part.isEmpty())
                .collect(joining("; "));
    }

    private static <T> String words(String owners, List<FactoryField<T>> fields) {
        return fields.isEmpty()
                ? ""
                : "the %s' %s"
                        .formatted(
                                owners,
                                Words.listed(
                                        fields.stream().map(FactoryField::label).toList(), "and"));
    }
}
