package org.shoplab.lab.comparisons;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.shoplab.engine.calendar.WorkingCalendar;
import org.shoplab.engine.comparison.CellKey;
import org.shoplab.engine.comparison.Lineup;
import org.shoplab.engine.comparison.Match;
import org.shoplab.engine.comparison.Matchup;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.formats.results.CellNames;
import org.shoplab.formats.results.MatchupVerdict;
import org.shoplab.lab.runs.FinishedRun;
import org.shoplab.lab.runs.RunEntry;
import org.shoplab.lab.runs.StoredResults;
import org.shoplab.lab.web.Link;

/** Finished runs side by side, with what they are called. The first is the baseline. */
public final class ComparedRuns {
    private final List<FinishedRun> runs;
    private final Lineup lineup;

    ComparedRuns(List<FinishedRun> runs) {
        this.runs = runs;
        lineup = new Lineup(runs.stream().map(FinishedRun::results).toList());
    }

    /** The address of the comparison of these runs. */
    public static Link link(List<Long> runIds) {
        return Link.to("/comparisons")
                .with("runs", runIds.stream().map(String::valueOf).collect(joining(",")));
    }

    public Lineup lineup() {
        return lineup;
    }

    public int size() {
        return runs.size();
    }

    public RunEntry run(int index) {
        return runs.get(index).run();
    }

    boolean hasDetail(int index) {
        return runs.get(index).results().hasDetail();
    }

    public Experiment experiment(int index) {
        return runs.get(index).results().experiment();
    }

    StoredResults results(int index) {
        return runs.get(index).results();
    }

    List<Long> ids() {
        return runs.stream().map(finished -> finished.run().id()).toList();
    }

    /** "run 12", with whatever sets it apart from the others. */
    public String name(int index) {
        RunEntry run = run(index);
        StringJoiner marks = new StringJoiner(", ", " (", ")").setEmptyValue("");
        if (differIn(RunEntry::shopId)) {
            marks.add(run.shopName());
        } else if (differIn(RunEntry::shopVersion)) {
            marks.add("version " + run.shopVersion());
        }
        if (differIn(RunEntry::name)) {
            marks.add(run.name());
        }
        return "run " + run.id() + marks;
    }

    private boolean differIn(Function<RunEntry, ?> field) {
        return runs.stream().map(FinishedRun::run).map(field).distinct().count() > 1;
    }

    MatchupVerdict verdict(Matchup matchup, Matchup.Line line) {
        return new MatchupVerdict(
                matchup,
                line,
                IntStream.range(0, size())
                        .mapToObj(index -> "in " + name(index))
                        .toList());
    }

    /** In the words of the runs' own pages where they agree, and otherwise by the conditions that are swept. */
    String nameOf(Match<CellKey> cell) {
        List<String> names = IntStream.range(0, size())
                .boxed()
                .flatMap(run -> cell.positions().get(run).map(own -> CellNames.of(experiment(run), own)).stream())
                .distinct()
                .toList();
        String swept = CellNames.of(cell.subject());
        return names.size() == 1 ? names.get(0) : swept.isEmpty() ? "each run's own conditions" : swept;
    }

    /** What the run's times are measured on. Absent where it counts time as the baseline does. */
    Optional<String> timeNote(int index) {
        return switch (lineup.timeBasis(index)) {
            case SHARED -> Optional.empty();
            case BASELINE ->
                Optional.of(
                        "Run %s counts time differently, so it is measured here on the calendar and start of run %s, from the dates on which its jobs finish. Its own page gives its own working time."
                                        .formatted(run(index).id(), run(0).id())
                                + closedHours(index));
            case OWN ->
                Optional.of(
                        "Run %s has no start, so each run is measured in its own working time, and a lower figure need not mean an earlier date. Give both shops a start to compare their dates."
                                .formatted(run(experiment(0).shop().timeline() == null ? 0 : index)
                                        .id()));
        };
    }

    private String closedHours(int index) {
        WorkingCalendar calendar =
                requireNonNull(experiment(0).shop().timeline()).calendar();
        return calendar.equals(WorkingCalendar.ALWAYS)
                        || calendar.equals(
                                requireNonNull(experiment(index).shop().timeline())
                                        .calendar())
                ? ""
                : " No time counts while the shop of run %s is closed, so a job can be late by 0: see the number of tardy jobs too."
                        .formatted(run(0).id());
    }

    /** Whether a run is paired with the baseline, and why. */
    public String pairing(int index) {
        if (!experiment(0).isRandom() && !experiment(index).isRandom()) {
            return "Nothing is random in run %s or run %s, so their differences are exact."
                    .formatted(run(index).id(), run(0).id());
        }
        return switch (lineup.pairing(index)) {
            case PAIRED ->
                "Paired: run %s met the same luck as run %s, so each replication is compared with its twin."
                        .formatted(run(index).id(), run(0).id());
            case OTHER_SEED ->
                unpaired(index, "has another seed than") + " Give them the same seed to narrow the intervals.";
            case OTHER_JOBS -> unpaired(index, "shares no job's name with");
        };
    }

    private String unpaired(int index, String reason) {
        return "Unpaired: run %s %s run %s, so their luck is independent."
                .formatted(run(index).id(), reason, run(0).id());
    }
}
