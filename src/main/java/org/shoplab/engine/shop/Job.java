package org.shoplab.engine.shop;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.Timeline;
import org.shoplab.engine.calendar.When;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.input.Range;

/**
 * An order: a chain of operations.
 *
 * @param due absent when a scenario's due factor is to set it; negative for an order that is already overdue
 * @param releaseDate if present, the shop works {@code release} out from it, as it does {@code due} from {@code dueDate}
 */
public record Job(
        String name,
        double release,
        @Nullable Double due,
        double weight,
        List<Operation> operations,
        @Nullable LocalDateTime releaseDate,
        @Nullable LocalDateTime dueDate,
        Product product) {

    /**
     * What a job makes, and for whom. The last three are only labels.
     *
     * @param family that of its operations, unless they name another
     * @param size the room that it takes in a load
     */
    public record Product(
            @Nullable String family,
            double size,
            @Nullable String part,
            @Nullable Double quantity,
            @Nullable String customer) {
        public static final Product UNSTATED = new Product(null, 1, null, null, null);

        public Product {
            Names.checkIfPresent("the family", family);
            Range.POSITIVE.check("the size", size);
            Names.checkIfPresent("the part", part);
            quantity = quantity == null ? null : Double.valueOf(Range.NOT_NEGATIVE.check("the quantity", quantity));
            Names.checkIfPresent("the customer", customer);
        }
    }

    public Job {
        Names.check("the name", name);
        release = Range.NOT_NEGATIVE.check("the release", release);
        due = due == null ? null : Double.valueOf(Range.ANY.check("the due date", due));
        Range.POSITIVE.check("the weight", weight);
        if (operations.isEmpty()) {
            throw new InputException("there are no operations. Add at least one, or remove the job.");
        }
        operations = List.copyOf(operations);
    }

    public Job(
            String name,
            double release,
            @Nullable Double due,
            double weight,
            List<Operation> operations,
            @Nullable LocalDateTime releaseDate,
            @Nullable LocalDateTime dueDate) {
        this(name, release, due, weight, operations, releaseDate, dueDate, Product.UNSTATED);
    }

    public Job(String name, double release, @Nullable Double due, double weight, List<Operation> operations) {
        this(name, release, due, weight, operations, null, null);
    }

    public static Job of(String name, When release, @Nullable When due, double weight, List<Operation> operations) {
        return new Job(
                name,
                release.time(),
                due == null ? null : due.time(),
                weight,
                operations,
                release.date(),
                due == null ? null : due.date());
    }

    public When releaseAsGiven() {
        return releaseDate == null ? When.of(release) : When.of(releaseDate);
    }

    public Optional<When> dueAsGiven() {
        return dueDate == null ? Optional.ofNullable(due).map(When::of) : Optional.of(When.of(dueDate));
    }

    /** The sum of the nominal times. */
    public double work() {
        double work = 0;
        for (Operation operation : operations) {
            work += operation.time();
        }
        return work;
    }

    public double size() {
        return product.size();
    }

    public @Nullable String familyOf(Operation operation) {
        return operation.family() == null ? product.family() : operation.family();
    }

    /** The jobs that its operations need. */
    public Stream<String> parts() {
        return operations.stream().flatMap(operation -> operation.needs().stream());
    }

    public boolean isDone() {
        return operations.get(operations.size() - 1).isDone();
    }

    public Job withProduct(Product other) {
        return new Job(name, release, due, weight, operations, releaseDate, dueDate, other);
    }

    public Job withOperations(List<Operation> others) {
        return new Job(name, release, due, weight, others, releaseDate, dueDate, product);
    }

    /** The job with its dates turned into working time. */
    Job on(@Nullable Timeline timeline) {
        if (releaseDate == null && dueDate == null) {
            return this;
        }
        if (timeline == null) {
            throw new InputException("the job has a date, but the shop has no start to count from. Enter the start.")
                    .within("job " + name);
        }
        return new Job(
                name,
                releaseDate == null ? release : timeline.releaseTime(releaseDate),
                dueDate == null ? due : Double.valueOf(timeline.dueTime(dueDate)),
                weight,
                operations,
                releaseDate,
                dueDate,
                product);
    }
}
