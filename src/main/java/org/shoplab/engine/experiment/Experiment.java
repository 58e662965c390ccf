package org.shoplab.engine.experiment;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.policy.Preparation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.DurationSampler;
import org.shoplab.engine.uncertainty.DurationSource;
import org.shoplab.engine.uncertainty.ShopModel;

/** A scenario on a shop, checked and ready to run in chunks, on any thread and in any order. */
public final class Experiment {
    /** Stored with each run. It rises whenever a policy may decide differently than before. */
    public static final int ENGINE_VERSION = 2;

    private static final int LEAST_CHUNKS = 16;
    private static final int MOST_CHUNKS = 20_000;

    /** Of outcomes, unless a single replication has more. */
    private static final int MOST_BYTES_OF_A_CHUNK = 8_000_000;

    private static final long BYTES_OF_A_CHOICE = 3;
    private static final long BYTES_OF_A_SUMMARY = 8000;
    private static final long BYTES_OF_A_RISK = 100;
    private static final long BYTES_OF_A_USE = 50;
    private static final long BYTES_OF_A_PAIR = 400;

    private final Shop shop;
    private final CompiledShop compiled;
    private final Scenario scenario;
    private final List<Conditions> cells;
    private final @Nullable DurationSource givenDurations;

    // The replications of the present round, which is the only one unless the scenario has a precision.
    private final int first;
    private final int last;

    /**
     * What follows a round.
     *
     * @param missesPrecision whether an interval is still too wide, which at the cap it may stay
     */
    public record Outlook(Optional<Experiment> nextRound, boolean missesPrecision) {}

    public Experiment(Shop shop, Scenario scenario) {
        this(shop, checked(scenario, shop), null);
    }

    private static Scenario checked(Scenario scenario, Shop shop) {
        scenario.checkFits(shop);
        return scenario;
    }

    /** For a scenario that was found to fit this shop before. The check compiles the shop for each plant that it sweeps. */
    public static Experiment checkedBefore(Shop shop, Scenario scenario) {
        return new Experiment(shop, scenario, null);
    }

    private Experiment(Shop shop, Scenario scenario, @Nullable DurationSource givenDurations) {
        this.shop = shop;
        this.scenario = scenario;
        this.givenDurations = givenDurations;
        cells = scenario.conditions().cells();
        compiled = new CompiledShop(shop);
        first = 1;
        last = scenario.precision() == null
                ? scenario.replications()
                : Math.min(scenario.replications(), Precision.FIRST_ROUND);
    }

    private Experiment(Experiment same, int first, int last) {
        shop = same.shop;
        scenario = same.scenario;
        givenDurations = same.givenDurations;
        cells = same.cells;
        compiled = same.compiled;
        this.first = first;
        this.last = last;
    }

    /** In the round that has these replications. */
    public Experiment inRound(int from, int to) {
        return new Experiment(this, from, to);
    }

    /** Takes all rounds so far. It looks at nothing else, so workers and chunks cannot change where a run stops. */
    public static Outlook outlookOf(Results results) {
        Experiment done = results.experiment();
        Precision precision = done.scenario.precision();
        double excess = precision == null ? 0 : precision.excess(results);
        int next = (int) Math.min(done.scenario.replications(), Precision.replicationsFor(excess, done.last));
        return new Outlook(
                excess > 1 && next > done.last ? Optional.of(done.inRound(done.last + 1, next)) : Optional.empty(),
                excess > 1);
    }

    /** Plays these times in place of drawn ones: for each replication, one for the whole of each operation on its main group. */
    public static Experiment withDurations(Shop shop, Scenario scenario, List<double[]> durations) {
        return new Experiment(
                shop,
                checked(scenario.withReplications(durations.size()).withPrecision(null), shop),
                replication -> durations.get(replication - 1));
    }

    public Shop shop() {
        return shop;
    }

    /** The shop as it is, before any condition changes it. */
    public CompiledShop compiled() {
        return compiled;
    }

    /** The shop as the cell equips it. */
    public CompiledShop compiled(int cell) {
        Shop equipped = cells.get(cell).equip(shop);
        return equipped.equals(shop) ? compiled : new CompiledShop(equipped);
    }

    public Scenario scenario() {
        return scenario;
    }

    public List<Conditions> cells() {
        return cells;
    }

    public Measure measure() {
        return requireNonNullElse(scenario.measure(), Measure.objectiveOf(shop));
    }

    /** In each cell, by the end of the present round. */
    public int replications() {
        return last;
    }

    /** In all cells and rounds; with a precision, at most. */
    public long totalReplications() {
        return (long) cells.size() * scenario.replications();
    }

    /** Whether the cell's replications can differ from one another. */
    public boolean isRandom(int cell) {
        return givenDurations != null
                || scenario.policies().stream().anyMatch(PolicySpec::choosesByLot)
                || ShopModel.isRandom(compiled.layout(), cells.get(cell));
    }

    public boolean isRandom() {
        return IntStream.range(0, cells.size()).anyMatch(this::isRandom);
    }

    public ShopModel model(int cell) {
        return new ShopModel(shop, cells.get(cell));
    }

    public Cell cell(int index) {
        ShopModel model = model(index);
        DurationSource durations = givenDurations != null
                ? replication -> model.durationsFrom(givenDurations.durations(replication))
                : new DurationSampler(model, scenario.seed());
        return new Cell(model, scenario, durations);
    }

    /** What each cell needs done before its chunks, each once however many policies share it. */
    public List<Preparation> preparations() {
        return scenario.policies().stream()
                .flatMap(policy -> policy.preparation().stream())
                .distinct()
                .toList();
    }

    /** Cuts the present round into chunks of roughly this many seconds, and a short one into enough to show progress. */
    public Round cut(double seconds) {
        double total = cells.size() * (last - first + 1.0);
        double byTime = Math.max(total / MOST_CHUNKS, Math.min(seconds / secondsEach(), total / LEAST_CHUNKS));
        double byMemory = (double) MOST_BYTES_OF_A_CHUNK / bytesOfAReplication();
        return cutInto((int) Math.ceil(Math.min(byTime, byMemory)));
    }

    /** What one thread would need, to within a factor of a few. */
    public Duration roughTime() {
        double preparing = cells.size()
                * preparations().stream()
                        .mapToDouble(preparation -> preparation.seconds(shop))
                        .sum();
        return Duration.ofSeconds((long) (preparing + secondsEach() * (double) totalReplications()));
    }

    /** What its outcomes and statistics take up once stored, to within a factor of two. */
    public long roughBytes() {
        long policies = scenario.policies().size();
        long ofAPolicy = BYTES_OF_A_SUMMARY
                + BYTES_OF_A_PAIR * (policies - 1) / 2
                + BYTES_OF_A_RISK * shop.jobs().size()
                + BYTES_OF_A_USE * (shop.groups().size() + shop.crews().size());
        return totalReplications() * bytesOfAReplication() + cells.size() * policies * ofAPolicy;
    }

    /** Under all policies. */
    private long bytesOfAReplication() {
        long numbers = (long) Measure.values().length + shop.jobs().size();
        return scenario.policies().size() * (Double.BYTES * numbers + BYTES_OF_A_CHOICE * shop.operationCount());
    }

    /** Roughly the heap that a chunk's policies and outcomes take, beside the shop and its simulation. */
    public long roughHeapOf(Chunk chunk) {
        LongSummaryStatistics policies = scenario.policies().stream()
                .mapToLong(policy -> policy.bytes(compiled))
                .summaryStatistics();
        return Math.max(policies.getMax(), Math.min(policies.getSum(), Cell.MOST_BYTES_SIDE_BY_SIDE))
                + 2L * chunk.count() * bytesOfAReplication();
    }

    /** The same for working out a cell's statistics: its samples, those that it is held against, and each job's risk. */
    public long roughHeapOfASummary() {
        long values = Math.min((long) last * scenario.policies().size(), Samples.MOST_VALUES_KEPT);
        return Double.BYTES * (2 * values + 8L * last)
                + 4 * BYTES_OF_A_RISK * shop.jobs().size();
    }

    private double secondsEach() {
        return scenario.policies().stream()
                .mapToDouble(policy -> policy.seconds(compiled))
                .sum();
    }

    public Round cutInto(int chunkSize) {
        return new Round(cells.size(), first, last, chunkSize);
    }
}
