package org.shoplab.lab.comparisons;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.comparison.Lineup;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.input.Range;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.activity.Action;
import org.shoplab.lab.items.About;
import org.shoplab.lab.items.Change;
import org.shoplab.lab.items.Items;
import org.shoplab.lab.lists.ListQuery;
import org.shoplab.lab.lists.Listing;
import org.shoplab.lab.runs.Run;
import org.shoplab.lab.runs.RunService;

/** Puts runs side by side, and keeps the comparisons that a team saves. */
@ApplicationScoped
@Transactional
public class ComparisonService {
    /** Each keeps a colour of its own. */
    public static final int MOST_RUNS = 12;

    private final Visitor visitor;
    private final Items items;
    private final RunService runs;

    ComparisonService(Visitor visitor, Items items, RunService runs) {
        this.visitor = visitor;
        this.items = items;
        this.runs = runs;
    }

    /** The runs may belong to any of the visitor's teams. */
    public ComparedRuns open(List<Long> runIds) {
        checkCount(runIds);
        return new ComparedRuns(runIds.stream().map(runs::finished).toList());
    }

    private static void checkCount(List<Long> runIds) {
        if (runIds.size() < 2 || runIds.size() > MOST_RUNS) {
            throw new InputException(
                    "a comparison needs from 2 to %s runs, and this one has %s.".formatted(MOST_RUNS, runIds.size()));
        }
    }

    public ComparisonEntry save(long teamId, NewComparison wanted) {
        visitor.requireEditable(teamId);
        checkCount(wanted.runIds());
        Names.checkDistinct("run", wanted.runIds().stream().map(String::valueOf).toList());
        // Held, so that no batch deletes one meanwhile; and in order, so that two savers cannot deadlock.
        for (long runId : new TreeSet<>(wanted.runIds())) {
            if (items.lockToStop(Run.class, runId, Role.VIEWER).teamId != teamId) {
                throw new InputException(
                        "run %s belongs to another team. A team can save only comparisons of its own runs."
                                .formatted(runId));
            }
        }
        Lineup lineup = open(wanted.runIds()).lineup();
        SavedComparison saved = new SavedComparison();
        saved.name = Names.check("the name", wanted.name());
        saved.runIds = new ArrayList<>(wanted.runIds());
        saved.measure = wanted.measure() == null
                ? null
                : Measure.parse(wanted.measure()).key();
        saved.cell = checked("the cell", wanted.cell(), lineup.cells().size());
        saved.policy = checked("the policy", wanted.policy(), lineup.policies().size());
        items.add(saved, teamId, Action.CREATED, "");
        return saved.entry();
    }

    private static @Nullable Integer checked(String what, @Nullable Integer number, int most) {
        return number == null ? null : Integer.valueOf(new Range(1, most).checkWhole(what, number));
    }

    public ComparisonEntry get(long id, Role needed) {
        return items.find(SavedComparison.class, id, needed).entry();
    }

    public Listing<ComparisonEntry> list(long teamId, ListQuery query) {
        return items.search(SavedComparison.class, teamId, query)
                .where("it.archived = ?", query.archived())
                .matching("it.name", "author.name")
                .newestFirst(SavedComparison::entry);
    }

    public ComparisonEntry change(long id, Change change) {
        SavedComparison saved = items.lock(SavedComparison.class, id, Role.EDITOR);
        items.apply(change, saved);
        return saved.entry();
    }

    public About delete(long id) {
        return items.delete(items.lock(SavedComparison.class, id, Role.EDITOR));
    }

    void keepRuns(@Observes Items.Deleting deleting) {
        if (deleting.item() instanceof Run run) {
            deleting.refuseIfItIsIn(SavedComparison.find("?1 member of runIds order by id", run.id));
        }
    }
}
