package org.shoplab.engine.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.engine.simulation.Policy;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.simulation.Simulator;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.Dice;
import org.shoplab.engine.uncertainty.Distribution;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.formats.results.Detail;
import org.shoplab.formats.results.ResultDocument;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Policies;
import org.shoplab.testing.Shops;

class ExperimentTest {
    private static Experiment randomExperiment(long seed) {
        Sweep conditions =
                new Sweep(List.of(Distribution.LOGNORMAL, Distribution.BREAKDOWNS), Map.of(Factor.CV, List.of(0.4)));
        return new Experiment(Shops.random(seed), new Scenario("Test", 7, seed, Policies.ALL, conditions));
    }

    private static String everything(Experiment experiment, int chunkSize, int threads) throws IOException {
        StringWriter json = new StringWriter();
        Results results = LocalResults.run(experiment, round -> round.cutInto(chunkSize), threads, true, done -> {});
        for (Detail detail : List.of(Detail.OPERATIONS, Detail.JOBS, Detail.GROUPS)) {
            ResultDocument.write(results, detail, json);
        }
        return json.toString();
    }

    @Property(seed = "8", tries = 25)
    void resultsDoNotDependOnThreadsOrChunks(@ForAll long seed) throws IOException {
        Experiment experiment = randomExperiment(seed);
        assertThat(everything(experiment, 7, 1))
                .isEqualTo(everything(experiment, 1, 4))
                .isEqualTo(everything(experiment, 3, 2));
    }

    @Property(seed = "9", tries = 60)
    void aStoredReplicationReplaysExactly(@ForAll long seed) {
        Cell cell = randomExperiment(seed).cell(1);
        List<Outcomes> stored = cell.run(new Chunk(1, 3, 4), Map.of(), StopSignal.NEVER);
        for (int policy = 0; policy < stored.size(); policy++) {
            Policy fresh = cell.policies().get(policy).create(cell.context(Map.of()), StopSignal.NEVER);
            fresh.useDice(Dice.forReplication(seed, 5));
            Schedule played =
                    new Simulator(cell.model()).run(fresh, cell.source().durations(5));
            assertThat(Policies.slots(cell.replay(stored.get(policy), 5))).isEqualTo(Policies.slots(played));
        }
    }

    @Test
    void aReplayThatMissesItsStoredMeasuresIsRefused() {
        Experiment experiment = new Experiment(Fixtures.shop(Fixtures.CELL), Scenario.DEFAULT);
        Outcomes real = experiment
                .cell(0)
                .run(new Chunk(0, 1, 1), Map.of(), StopSignal.NEVER)
                .get(0);
        Outcomes altered = new Outcomes(
                real.chunk(),
                Map.of(Measure.TARDINESS, new double[] {-1}),
                real.completions(),
                real.groupTally(),
                real.choices());
        assertThatThrownBy(() -> experiment.cell(0).replay(altered, 1)).hasMessageContaining("does not replay");
    }

    @Test
    void cellsCrossWithTheLastConditionFastest() {
        Sweep sweep = new Sweep(
                List.of(Distribution.BIMODAL, Distribution.LOGNORMAL),
                Map.of(Factor.CV, List.of(0.2, 0.1), Factor.CORRELATION, List.of(0.0, 1.0)));
        assertThat(sweep.cells())
                .extracting(cell -> cell.distribution().key() + " " + cell.correlation() + " " + cell.cv())
                .hasSize(8)
                .startsWith(
                        "bimodal 0.0 0.2",
                        "bimodal 0.0 0.1",
                        "bimodal 1.0 0.2",
                        "bimodal 1.0 0.1",
                        "lognormal 0.0 0.2");
    }

    @Test
    void aRunTooLargeToStoreIsRefused() {
        Sweep cells = Sweep.DEFAULT.with(
                Factor.CV,
                IntStream.range(0, 200).mapToObj(step -> step / 100.0).toList());
        Scenario huge = Scenario.DEFAULT.withReplications(1_000_000).withConditions(cells);
        assertThatThrownBy(() -> new Experiment(Fixtures.shop(Fixtures.REPORT_PLANT), huge))
                .hasMessageContaining("simulate 55,800,000,000 operations");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 17, 1_000_000})
    void chunksCoverEveryReplicationOnce(int replications) {
        int next = 1;
        for (Chunk chunk : new Experiment(Fixtures.shop(Fixtures.CELL), Scenario.DEFAULT.withReplications(replications))
                .cut(2)
                .chunks()) {
            assertThat(chunk.first()).isEqualTo(next);
            next += chunk.count();
        }
        assertThat(next).isEqualTo(replications + 1);
    }
}
