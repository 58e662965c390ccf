package org.shoplab.engine.factory;

import static java.util.Objects.requireNonNull;
import static org.shoplab.engine.shop.Layout.NONE;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.When;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Batch;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Opening;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;

/**
 * A shop's laws as flat arrays, and which features have any effect in it. A shop in which none has is plain, whatever
 * fields it states, and so gets exactly the results of the shop without them.
 */
public final class CompiledShop {
    private final Layout layout;
    private final PlantHours hours;
    private final SetupTimes setups;
    private final @Nullable Batch[] batches;
    private final boolean[] isOutside;
    private final double[] waits;
    private final Set<Feature> features = EnumSet.noneOf(Feature.class);
    private final ShopClock clock;
    private final int chosenStarts;
    private final double[] pace;
    private @Nullable PlantHours wallHours;

    public CompiledShop(Shop shop) {
        layout = new Layout(shop);
        setups = new SetupTimes(layout);
        findFeaturesOfTheJobs();
        boolean mayBeAFactory = !features.isEmpty()
                || !shop.crews().isEmpty()
                || shop.groups().stream()
                        .anyMatch(group -> group.outside()
                                || group.batch() != null
                                || !group.opening().equals(Opening.AS_THE_SHOP));
        hours = new PlantHours(layout, mayBeAFactory ? shop.timeline() : null);
        wallHours = mayBeAFactory ? hours : null;
        batches = batchesThatMatter();
        pace = paces();
        isOutside = new boolean[layout.groupCount()];
        waits = new double[layout.operationCount()];
        for (int group = 0; group < isOutside.length; group++) {
            isOutside[group] = layout.group(group).outside();
        }
        layout.undoneOperations()
                .forEach(operation ->
                        waits[operation] = layout.operation(operation).waitAfter());
        chosenStarts = (int) layout.undoneOperations()
                .filter(operation -> !isOutside(layout.groupOf(operation)) && layout.runningOn(operation) == NONE)
                .count();
        findFeaturesOfThePlant();
        clock = new ShopClock(shop.timeline(), isPlain() ? null : hours.ofShop());
    }

    /** A batch machine that never closes, takes one operation at a time and never waits for more is like any other. */
    private @Nullable Batch[] batchesThatMatter() {
        double[] smallest = new double[layout.groupCount()];
        Arrays.fill(smallest, Double.POSITIVE_INFINITY);
        for (int option = 0; option < layout.optionCount(); option++) {
            double size = layout.job(layout.jobOf(layout.operationOf(option))).size();
            smallest[layout.groupOf(option)] = Math.min(smallest[layout.groupOf(option)], size);
        }
        @Nullable Batch[] found = new Batch[smallest.length];
        for (int group = 0; group < found.length; group++) {
            Batch batch = layout.group(group).batch();
            if (batch != null
                    && (batch.holds(2 * smallest[group])
                            || !batch.isFilledBy(smallest[group])
                            || hours.everCloses(group))) {
                found[group] = batch;
            }
        }
        return found;
    }

    private double[] paces() {
        double[] work = new double[layout.groupCount()];
        int[] options = new int[work.length];
        for (int option = 0; option < layout.optionCount(); option++) {
            if (batches[layout.groupOf(option)] != null) {
                work[layout.groupOf(option)] += layout.option(option).time();
                options[layout.groupOf(option)]++;
            }
        }
        return IntStream.range(0, work.length)
                .mapToDouble(group ->
                        work[group] == 0 ? hours.pace(group) : hours.paceOfALoad(group, work[group] / options[group]))
                .toArray();
    }

    /** Only of groups that some operation can use. */
    private void findFeaturesOfThePlant() {
        for (int option = 0; option < layout.optionCount(); option++) {
            int group = layout.groupOf(option);
            note(Feature.OWN_HOURS, hours.differsFromTheShop(group));
            note(Feature.CREWS, hours.crewOf(group) != NONE);
            note(Feature.BATCHES, batches[group] != null);
            note(Feature.SUPPLIERS, isOutside[group]);
        }
    }

    private void findFeaturesOfTheJobs() {
        note(Feature.SETUPS, setups.exist());
        note(Feature.ALTERNATIVES, layout.optionCount() > layout.operationCount());
        for (int number = 0; number < layout.operationCount(); number++) {
            Operation operation = layout.operation(number);
            note(Feature.WAITS, operation.waitAfter() > 0);
            note(Feature.OPERATION_RELEASES, hasOwnRelease(number));
            note(Feature.ASSEMBLIES, !operation.needs().isEmpty());
            note(Feature.PROGRESS, operation.progress() > 0 || operation.running() != null);
        }
    }

    private void note(Feature feature, boolean occurs) {
        if (occurs) {
            features.add(feature);
        }
    }

    /** Whether the operation's release may come after its job's. */
    public boolean hasOwnRelease(int operation) {
        When own = layout.operation(operation).release();
        if (own.date() == null) {
            return own.time() > layout.job(layout.jobOf(operation)).release();
        }
        LocalDateTime ofJob = layout.job(layout.jobOf(operation)).releaseDate();
        LocalDateTime start = requireNonNull(layout.shop().timeline()).start();
        return own.date().isAfter(start) && (ofJob == null || own.date().isAfter(ofJob));
    }

    public Layout layout() {
        return layout;
    }

    /** As the engine needs them. A plain shop runs in shop time, and so may seem never to close. */
    public PlantHours hours() {
        return hours;
    }

    /** On the wall clock, in a plain shop too. */
    public PlantHours wallHours() {
        if (wallHours == null) {
            wallHours = new PlantHours(layout, layout.shop().timeline());
        }
        return wallHours;
    }

    public SetupTimes setups() {
        return setups;
    }

    public ShopClock clock() {
        return clock;
    }

    /** Absent for a group whose machines take one operation at a time. */
    public @Nullable Batch batch(int group) {
        return batches[group];
    }

    public boolean isOutside(int group) {
        return isOutside[group];
    }

    /** In the hours of the group that was used. */
    public double waitAfter(int operation) {
        return waits[operation];
    }

    /** How many operations a policy has to start: all but those that are done, running or outside. */
    public int chosenStarts() {
        return chosenStarts;
    }

    public boolean isPlain() {
        return features.isEmpty();
    }

    public boolean has(Feature feature) {
        return features.contains(feature);
    }

    /** "set-ups and crews". */
    public String featureWords() {
        return Words.listed(features.stream().map(Feature::words).toList(), "and");
    }

    /** The shop time that passes, in an ordinary week, for each unit of work on the group. */
    public double pace(int group) {
        return pace[group];
    }

    /**
     * Whether a plan's best and worst case are true bounds. They are only scores where work pauses, or goes on, at other
     * times than the shop does: for a group's own hours, a person, a patience, or a load that runs through the night.
     */
    public boolean hasTrueBounds() {
        return !has(Feature.OWN_HOURS)
                && !has(Feature.CREWS)
                && IntStream.range(0, layout.optionCount())
                        .map(layout::groupOf)
                        .distinct()
                        .allMatch(group -> {
                            Batch batch = batches[group];
                            return batch == null || (batch.minimum() == 0 && !hours.everCloses(group));
                        });
    }
}
