package org.shoplab.lab.comparisons;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shoplab.engine.comparison.JobShifts;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.simulation.Ties;
import org.shoplab.engine.statistics.Interval;
import org.shoplab.engine.statistics.Ranks;
import org.shoplab.engine.statistics.Share;
import org.shoplab.formats.shops.ShopDifference;
import org.shoplab.formats.text.Figures;
import org.shoplab.lab.results.MatchupTable;
import org.shoplab.lab.results.ReplicationTable;

/** One run against the baseline: what differs in its inputs, which jobs gain and lose, and which replications to open. */
public final class ChallengerView {
    private static final int MOST_EDITS_SHOWN = 30;

    /** One job, before and after. */
    public record JobRow(
            String job,
            Share onTimeBefore,
            Share onTime,
            String before,
            String after,
            String change,
            String interval,
            String direction) {}

    /** The jobs that gain, or those that lose. */
    public record JobList(String title, List<JobRow> rows) {}

    private final Focus focus;
    private final int index;
    private final List<ShopDifference.Edit> edits;
    private final boolean lacksDetail;
    private final Optional<JobShifts> shifts;

    ChallengerView(Focus focus, int index) {
        this.focus = focus;
        this.index = index;
        edits = Inputs.between(focus.runs().experiment(0), focus.runs().experiment(index));
        lacksDetail = !focus.runs().hasDetail(0) || !focus.runs().hasDetail(index);
        shifts = lacksDetail ? Optional.empty() : JobShifts.of(focus.matchup(), focus.line(), index);
    }

    public String name() {
        return focus.runs().name(index);
    }

    public String sentence() {
        return focus.runs().verdict(focus.matchup(), focus.line()).sentence(index);
    }

    public boolean isPaired() {
        return focus.runs().lineup().pairing(index).isPaired();
    }

    public String pairing() {
        return focus.runs().pairing(index);
    }

    public Optional<String> timeNote() {
        return focus.runs().timeNote(index).filter(note -> focus.measure().isTime());
    }

    public List<ShopDifference.Edit> edits() {
        return edits.subList(0, Math.min(MOST_EDITS_SHOWN, edits.size()));
    }

    public int moreEdits() {
        return edits.size() - edits().size();
    }

    /** Empty where the two cannot be compared. */
    public List<JobList> jobs() {
        return shifts.map(found -> {
                    Figures figures = Figures.around(Stream.concat(found.gains().stream(), found.losses().stream())
                            .mapToDouble(shift -> Math.max(
                                    shift.before().tardiness(), shift.after().tardiness()))
                            .max()
                            .orElse(0));
                    return List.of(list("gain", found.gains(), figures), list("lose", found.losses(), figures));
                })
                .orElse(List.of());
    }

    /** Whether a batch has dropped the detail of either run, without which their jobs cannot be compared. */
    public boolean lacksDetail() {
        return lacksDetail;
    }

    public boolean movesAJob() {
        return shifts.filter(
                        found -> !found.gains().isEmpty() || !found.losses().isEmpty())
                .isPresent();
    }

    /** The one whose unit the times are in. */
    public Shop shop() {
        return focus.runs().lineup().measuredOn(index);
    }

    /** Only then can a job that both runs have be in no measure. */
    public boolean involvesAFactory() {
        return !focus.runs().experiment(0).compiled().isPlain()
                || !focus.runs().experiment(index).compiled().isPlain();
    }

    public int unmatchedJobs() {
        return shifts.map(JobShifts::unmatched).orElse(0);
    }

    private static JobList list(String verb, List<JobShifts.Shift> shifts, Figures figures) {
        return new JobList(
                shifts.isEmpty() ? "No job %ss".formatted(verb) : "Jobs that %s most".formatted(verb),
                shifts.stream().map(shift -> row(shift, figures)).toList());
    }

    private static JobRow row(JobShifts.Shift shift, Figures figures) {
        Interval interval = shift.change().interval();
        return new JobRow(
                shift.job(),
                shift.before().onTime(),
                shift.after().onTime(),
                figures.of(shift.before().tardiness()),
                figures.of(shift.after().tardiness()),
                figures.signed(shift.change().mean()),
                interval == null ? "" : figures.range(interval.low(), interval.high()),
                MatchupTable.direction(shift.change()));
    }

    /** There are none unless the two met the same luck. */
    public List<ReplicationTable.Shortcut> shortcuts() {
        if (!isPaired() || !focus.present().containsAll(List.of(0, index))) {
            return List.of();
        }
        double[] before = focus.sample(0);
        double[] after = focus.sample(index);
        double[] changes = new double[Math.min(before.length, after.length)];
        Arrays.setAll(changes, replication -> after[replication] - before[replication]);
        return List.of(
                shortcut("Its best showing", changes, 0),
                shortcut("A typical one", changes, (changes.length - 1) / 2),
                shortcut("Its worst showing", changes, changes.length - 1));
    }

    private ReplicationTable.Shortcut shortcut(String label, double[] changes, int rank) {
        int found = Ranks.between(changes, false, rank, rank + 1).findFirst().orElseThrow();
        double change = changes[found];
        String amount = Figures.amount(Math.abs(change), focus.measure().unitIn(shop()));
        return new ReplicationTable.Shortcut(
                label,
                "The %s is %s the baseline's."
                        .formatted(
                                focus.measure().label(),
                                Math.abs(change) <= Ties.TOLERANCE
                                        ? "the same as"
                                        : amount + (change < 0 ? " below" : " above")),
                found + 1,
                focus.replicationUrl(found + 1));
    }
}
