package org.shoplab.lab.runs;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shoplab.engine.experiment.Breakdown;
import org.shoplab.engine.experiment.CellSummary;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.formats.results.Verdict;

/** Ends a round of a run: with another round if it is not yet precise, and otherwise with its statistics. */
@ApplicationScoped
class Summariser {
    private final RunLedger ledger;
    private final OutcomeStore outcomes;
    private final ResultStore store;
    private final StatisticsStore statistics;

    Summariser(RunLedger ledger, OutcomeStore outcomes, ResultStore store, StatisticsStore statistics) {
        this.statistics = statistics;
        this.ledger = ledger;
        this.outcomes = outcomes;
        this.store = store;
    }

    void endRound(long runId, Experiment experiment, StopSignal stop) {
        for (long row : outcomes.incomplete(runId)) {
            stop.throwIfRaised();
            outcomes.complete(row, experiment);
        }
        StoredResults results = store.open(runId, experiment);
        Experiment.Outlook outlook = Experiment.outlookOf(results);
        if (outlook.nextRound().isPresent()) {
            ledger.goOn(runId, outlook.nextRound().get());
            return;
        }
        IntStream.range(0, experiment.cells().size()).forEach(cell -> summarise(runId, results, cell, stop));
        ledger.succeed(runId, Verdict.overall(results, experiment.measure()), outlook.missesPrecision());
    }

    /** Each part is saved as soon as it is known, since all policies' breakdowns, or all cells' summaries, could fill the heap. */
    private void summarise(long runId, StoredResults results, int cell, StopSignal stop) {
        IntStream.range(0, results.experiment().scenario().policies().size()).forEach(policy -> {
            stop.throwIfRaised();
            Breakdown breakdown =
                    Breakdown.of(results, cell, policy, List.of(outcomes.groupTally(runId, cell, policy)));
            ledger.saveStatistics(runId, () -> statistics.put(runId, cell, policy, breakdown));
        });
        CellSummary summary = CellSummary.of(measure -> {
            stop.throwIfRaised();
            return results.samples(cell, measure);
        });
        ledger.saveStatistics(runId, () -> statistics.put(runId, cell, summary));
        Map<Measure, Digest> digests = new EnumMap<>(Measure.class);
        for (Measure measure : Measure.values()) {
            stop.throwIfRaised();
            digests.put(measure, Digest.of(results, cell, measure));
        }
        ledger.saveStatistics(runId, () -> statistics.put(runId, cell, digests));
    }
}
