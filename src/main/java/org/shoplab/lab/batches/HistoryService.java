package org.shoplab.lab.batches;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.items.Items;
import org.shoplab.lab.lists.ListQuery;
import org.shoplab.lab.lists.Listing;
import org.shoplab.lab.lists.Search;
import org.shoplab.lab.runs.ResultStore;
import org.shoplab.lab.runs.Run;
import org.shoplab.lab.runs.RunStatus;
import org.shoplab.lab.web.Pages;

/** Reads batches' firings, and dismisses their flags. */
@ApplicationScoped
@Transactional
public class HistoryService {
    private static final int MOST_IN_A_TREND = 60;

    /** A batch in a list, with how it last went. */
    public record Standing(BatchEntry batch, @Nullable FiringEntry latest) {}

    private final Visitor visitor;
    private final Items items;
    private final ResultStore results;

    HistoryService(Visitor visitor, Items items, ResultStore results) {
        this.visitor = visitor;
        this.items = items;
        this.results = results;
    }

    public Listing<FiringEntry> firings(long batchId, ListQuery query) {
        return new Search<>(Firing.class, query)
                .where("it.batch = ?", items.find(Batch.class, batchId, Role.VIEWER))
                .newestFirst(Firing::entry);
    }

    /** Those that nobody has dismissed, in a team's batches that are in use. */
    public Listing<FiringEntry> flagged(long teamId, ListQuery query) {
        return new Search<>(Firing.class, query)
                .where(
                        "it.batch.teamId = ? and it.flagged and not it.batch.archived",
                        visitor.team(teamId).id())
                .newestFirst(Firing::entry);
    }

    /** Takes batches that the visitor has been given. */
    public List<Standing> standings(List<BatchEntry> batches) {
        Map<Long, FiringEntry> latest = Firing.<Firing>list(
                        "id in (select max(f.id) from Firing f where f.batch.id in ?1 group by f.batch.id)",
                        batches.stream().map(batch -> batch.about().id()).toList())
                .stream()
                .map(Firing::entry)
                .collect(Collectors.toMap(FiringEntry::batchId, entry -> entry));
        return batches.stream()
                .map(batch -> new Standing(batch, latest.get(batch.about().id())))
                .toList();
    }

    /** For the whole team. */
    public FiringEntry dismiss(long batchId, long firingId) {
        Batch batch = items.lockToStop(Batch.class, batchId, Role.EDITOR);
        Firing firing = Firing.<Firing>find("id = ?1 and batch = ?2", firingId, batch)
                .firstResultOptional()
                .orElseThrow(NotFoundException::new);
        firing.flagged = false;
        return firing.entry();
    }

    /** One cell of one scenario over its last firings. Absent until it has results. */
    Optional<Trend> trend(long batchId, long scenarioId, int cellNumber, @Nullable String measure) {
        Batch batch = items.find(Batch.class, batchId, Role.VIEWER);
        Map<Long, Instant> firingTimes = new HashMap<>();
        FiringPart.<FiringPart>find(
                        "firing.batch = ?1 and scenarioId = ?2 and runId is not null order by id desc",
                        batch,
                        scenarioId)
                .range(0, MOST_IN_A_TREND - 1)
                .list()
                .forEach(part -> firingTimes.put(requireNonNull(part.runId), part.firing.firedAt));
        List<Run> runs =
                Run.list("id in ?1 and status = ?2 order by id desc", firingTimes.keySet(), RunStatus.SUCCEEDED);
        return runs.stream().findFirst().map(latest -> {
            Experiment experiment = results.finished(latest, "").results().experiment();
            int cell = Pages.position(cellNumber, experiment.cells().size());
            Map<Long, Integer> cells = new HashMap<>();
            List<Trend.Night> nights = new ArrayList<>();
            for (Run run : runs) {
                Scenario scenario = run.scenario();
                int own =
                        scenario.conditions().cells().indexOf(experiment.cells().get(cell));
                if (own >= 0) {
                    cells.put(run.id, own);
                    nights.add(
                            0,
                            new Trend.Night(
                                    run.id,
                                    requireNonNull(firingTimes.get(run.id)).atZone(ZoneId.of(batch.timeZone)),
                                    scenario.policies()));
                }
            }
            return new Trend(experiment, cell, Pages.measure(measure, experiment), nights, results.summaries(cells));
        });
    }
}
