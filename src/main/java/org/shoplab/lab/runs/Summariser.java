package org.shoplab.lab.runs;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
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

    Summariser(RunLedger ledger, OutcomeStore outcomes, ResultStore store) {
        this.ledger = ledger;
        this.outcomes = outcomes;
        this.store = store;
    }

    void endRound(long runId, Experiment experiment, StopSignal stop) {
        for (long row : outcomes.incomplete(runId)) {
            stop.throwIfRaised();
            outcomes.complete(row, experiment);
        }
        StoredResults results = store.openUnsummarised(runId, experiment);
        Experiment.Outlook outlook = Experiment.outlookOf(results);
        if (outlook.nextRound().isPresent()) {
            ledger.goOn(runId, outlook.nextRound().get());
            return;
        }
        IntStream.range(0, experiment.cells().size()).forEach(cell -> summarise(runId, results, cell, stop));
        ledger.succeed(runId, Verdict.overall(results, experiment.measure()), outlook.missesPrecision());
    }

    private void summarise(long runId, StoredResults results, int cell, StopSignal stop) {
        List<Breakdown> breakdowns = new ArrayList<>();
        for (int policy = 0; policy < results.experiment().scenario().policies().size(); policy++) {
            stop.throwIfRaised();
            breakdowns.add(Breakdown.of(results, cell, policy, outcomes.groupTallies(runId, cell, policy)));
        }
        CellSummary summary = CellSummary.of(measure -> {
            stop.throwIfRaised();
            return results.samples(cell, measure);
        });
        results.summarised(summary);
        Map<Measure, Digest> digests = new EnumMap<>(Measure.class);
        for (Measure measure : Measure.values()) {
            stop.throwIfRaised();
            digests.put(measure, Digest.of(results, cell, measure));
        }
        ledger.saveStatistics(runId, cell, summary, breakdowns, digests);
    }
}
