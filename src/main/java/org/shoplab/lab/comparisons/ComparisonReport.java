package org.shoplab.lab.comparisons;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.comparison.CellKey;
import org.shoplab.engine.comparison.Match;
import org.shoplab.engine.comparison.Matchup;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.lists.ComputedList;
import org.shoplab.formats.shops.ShopDifference;
import org.shoplab.lab.results.MatchupReport;
import org.shoplab.lab.runs.RunEntry;

/**
 * A comparison for scripts and downloads. Whatever is listed for each run goes in the order of {@code runs}.
 *
 * @param paired whether every run shares its random numbers with the first, which is the baseline
 */
public record ComparisonReport(boolean paired, String measure, List<ComparedRun> runs, List<ComparedCell> cells) {
    private static final int MOST_RESULTS_HELD = 50_000;
    /**
     * A run, and how its inputs differ from the baseline's.
     *
     * @param timeUnit that of its figures here
     * @param timeNote what its times are measured on; null where it counts time as the baseline does
     */
    public record ComparedRun(
            long id,
            String name,
            long shopId,
            String shopName,
            int shopVersion,
            long seed,
            int replications,
            @Nullable String timeUnit,
            @Nullable String timeNote,
            boolean paired,
            List<ShopDifference.Edit> inputs) {}

    /**
     * A cell across the runs.
     *
     * @param numbers its number in each run, and null in one that has no counterpart
     * @param findings a sentence for each run after the baseline
     */
    public record ComparedCell(
            String name,
            List<@Nullable Integer> numbers,
            List<String> findings,
            @JsonUnwrapped MatchupReport matchup) {}

    static ComparisonReport of(ComparedRuns runs, Measure measure) {
        return new ComparisonReport(
                runs.lineup().isPaired(),
                measure.key(),
                IntStream.range(0, runs.size())
                        .mapToObj(index -> run(runs, index))
                        .toList(),
                cellsOf(runs, measure));
    }

    /** Few are worked out now, so that a refusal comes before the answer begins. Many are worked out as they are sent. */
    private static List<ComparedCell> cellsOf(ComparedRuns runs, Measure measure) {
        List<Match<CellKey>> matches = runs.lineup().cells();
        List<ComparedCell> cells = ComputedList.of(matches.size(), index -> cell(runs, matches.get(index), measure));
        long results = (long) matches.size() * runs.lineup().policies().size() * runs.size();
        return results <= MOST_RESULTS_HELD ? List.copyOf(cells) : cells;
    }

    private static ComparedRun run(ComparedRuns runs, int index) {
        RunEntry run = runs.run(index);
        Experiment experiment = runs.experiment(index);
        return new ComparedRun(
                run.id(),
                run.name(),
                run.shopId(),
                run.shopName(),
                run.shopVersion(),
                experiment.scenario().seed(),
                experiment.replications(),
                runs.lineup().measuredOn(index).timeUnit(),
                runs.timeNote(index).orElse(null),
                runs.lineup().pairing(index).isPaired(),
                Inputs.between(runs.experiment(0), experiment));
    }

    private static ComparedCell cell(ComparedRuns runs, Match<CellKey> cell, Measure measure) {
        Matchup matchup = runs.lineup().matchup(cell, measure);
        List<@Nullable Integer> numbers = new ArrayList<>();
        cell.positions()
                .forEach(
                        position -> numbers.add(position.map(index -> index + 1).orElse(null)));
        return new ComparedCell(
                runs.nameOf(cell),
                numbers,
                IntStream.range(1, runs.size())
                        .mapToObj(runs.verdict(matchup, matchup.best())::sentence)
                        .toList(),
                MatchupReport.of(matchup));
    }
}
