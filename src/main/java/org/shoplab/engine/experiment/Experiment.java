package org.shoplab.engine.experiment;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.DurationSampler;
import org.shoplab.engine.uncertainty.DurationSource;
import org.shoplab.engine.uncertainty.ShopModel;

/** A scenario on a shop, checked and ready to run in chunks, on any thread and in any order. */
public final class Experiment {
    /** Stored with each run. It rises whenever a policy may decide differently than before. */
    public static final int ENGINE_VERSION = 1;

    private static final int LEAST_CHUNKS = 16;
    private static final int MOST_CHUNKS = 20_000;

    /** Bounds the memory that one chunk's choices take. */
    private static final int MOST_STARTS_IN_A_CHUNK = 2_000_000;

    private final Shop shop;
    private final Layout layout;
    private final Scenario scenario;
    private final List<Conditions> cells;
    private final @Nullable DurationSource givenDurations;

    public Experiment(Shop shop, Scenario scenario) {
        this(shop, scenario, null);
    }

    private Experiment(Shop shop, Scenario scenario, @Nullable DurationSource givenDurations) {
        this.shop = shop;
        this.scenario = scenario;
        this.givenDurations = givenDurations;
        cells = scenario.conditions().cells();
        scenario.checkFits(shop);
        layout = new Layout(shop);
    }

    /** Plays these durations, one array for each replication, in place of drawn ones. */
    public static Experiment withDurations(Shop shop, Scenario scenario, List<double[]> durations) {
        return new Experiment(
                shop, scenario.withReplications(durations.size()), replication -> durations.get(replication - 1));
    }

    public Shop shop() {
        return shop;
    }

    public Scenario scenario() {
        return scenario;
    }

    public List<Conditions> cells() {
        return cells;
    }

    public long totalReplications() {
        return (long) cells.size() * scenario.replications();
    }

    /** Whether the cell's replications can differ from one another. */
    public boolean isRandom(int cell) {
        return givenDurations != null || ShopModel.isRandom(layout, cells.get(cell));
    }

    public boolean isRandom() {
        return IntStream.range(0, cells.size()).anyMatch(this::isRandom);
    }

    public Cell cell(int index) {
        ShopModel model = new ShopModel(shop, cells.get(index));
        DurationSource durations =
                givenDurations != null ? givenDurations : new DurationSampler(model, scenario.seed());
        return new Cell(model, scenario.policies(), durations);
    }

    /** Cuts the work into chunks of roughly this many seconds, and a short run into enough to show progress. */
    public List<Chunk> chunks(double seconds) {

        double total = (double) totalReplications();
        double byTime = Math.max(total / MOST_CHUNKS, Math.min(seconds / secondsEach(), total / LEAST_CHUNKS));
        double byMemory = (double) MOST_STARTS_IN_A_CHUNK
                / shop.operationCount()
                / scenario.policies().size();
        return chunksOf((int) Math.ceil(Math.min(byTime, byMemory)));
    }

    /** What one thread would need, to within a factor of a few. */
    public Duration roughTime() {
        return Duration.ofSeconds((long) (secondsEach() * (double) totalReplications()));
    }

    private double secondsEach() {
        return scenario.policies().stream()
                .mapToDouble(policy -> policy.kind().effort().seconds(shop))
                .sum();
    }

    /** In order of cell, then of replication. */
    public List<Chunk> chunksOf(int size) {
        List<Chunk> chunks = new ArrayList<>();
        for (int cell = 0; cell < cells.size(); cell++) {
            for (int first = 1; first <= scenario.replications(); first += size) {
                chunks.add(new Chunk(cell, first, Math.min(size, scenario.replications() - first + 1)));
            }
        }
        return chunks;
    }
}
