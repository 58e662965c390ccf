package org.shoplab.lab.batches;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.core.Response.Status;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.Unit;
import org.shoplab.engine.comparison.CellKey;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Words;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.activity.Kind;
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

    /** Mail links to it, so one that is no longer kept is told apart from one that never was. */
    public FiringEntry firing(long batchId, long firingId) {
        Batch batch = items.find(Batch.class, batchId, Role.VIEWER);
        return Firing.<Firing>find("id = ?1 and batch = ?2", firingId, batch)
                .<Firing>firstResultOptional()
                .map(Firing::entry)
                .orElseThrow(() -> Firing.count("id > ?1 and batch = ?2", firingId, batch) == 0
                        ? new NotFoundException()
                        : new Refusal(
                                Status.GONE,
                                "%s no longer keeps this firing. Its page has the later ones."
                                        .formatted(Words.capitalised(batch.described()))));
    }

    /** The latest failure of each subscriber whom no later mail has reached. */
    public List<FailedMail> failedMail(long batchId) {
        return Delivery.<Delivery>list("""
                        id in (select max(d.id) from Delivery d
                               where d.firing.batch = ?1 and (d.dueAt is null or d.failure is not null) group by d.member.id)
                        and member.user.active
                        and member.id in (select s.id from Batch b join b.subscribers s where b = ?1)
                        order by id""", items.find(Batch.class, batchId, Role.VIEWER)).stream()
                .flatMap(delivery -> delivery.failed().stream())
                .toList();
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

    /** Those that {@link #flagged} lists, and so none of an archived batch. */
    public void dismissAll(long teamId) {
        Firing.update(
                "flagged = false where flagged and batch.id in (select id from Batch where teamId = ?1 and not archived)",
                visitor.require(teamId, Role.EDITOR).id());
    }

    /** Takes the ids, joined by commas, of firings that the visitor has seen, so that no newer flag goes with them. */
    public void dismissThese(long teamId, String firingIds) {
        visitor.require(teamId, Role.EDITOR);
        List<Long> ids = Stream.of(firingIds.split(","))
                .filter(id -> !id.isBlank())
                .map(id -> Numbers.parseWhole("a firing's id", id.strip()))
                .toList();
        Firing.update(
                "flagged = false where id in ?1 and batch.id in (select id from Batch where teamId = ?2)", ids, teamId);
    }

    /** One cell of one scenario over its last firings. Absent until it has results. */
    Optional<Trend> trend(long batchId, long scenarioId, int cellNumber, @Nullable String measure) {
        Batch batch = items.find(Batch.class, batchId, Role.VIEWER);
        Map<Long, FiringPart> parts = new HashMap<>();
        FiringPart.<FiringPart>find(
                        "firing.batch = ?1 and scenarioId = ?2 and runId is not null order by id desc",
                        batch,
                        scenarioId)
                .range(0, MOST_IN_A_TREND - 1)
                .list()
                .forEach(part -> parts.put(requireNonNull(part.runId), part));
        List<Run> runs = Run.list("id in ?1 and status = ?2 order by id desc", parts.keySet(), RunStatus.SUCCEEDED);
        return runs.stream().findFirst().map(latest -> {
            Experiment experiment =
                    results.finished(latest, Kind.RUN.url(latest.id)).results().experiment();
            return trend(
                    experiment,
                    Pages.position(cellNumber, experiment.cells().size()),
                    Pages.measure(measure, experiment),
                    runs,
                    parts);
        });
    }

    private Trend trend(Experiment latest, int cell, Measure measure, List<Run> runs, Map<Long, FiringPart> parts) {
        Map<Long, Integer> cells = new HashMap<>();
        List<Trend.Night> nights = new ArrayList<>();
        for (Run run : runs) {
            FiringPart part = requireNonNull(parts.get(run.id));
            Scenario scenario = run.scenario();
            CellKey.counterpart(latest, cell, scenario.conditions())
                    .filter(own -> Unit.mayBeTheSame(measure.unitIn(latest.shop()), part.timeUnit))
                    .ifPresent(own -> {
                        cells.put(run.id, own);
                        nights.add(
                                0,
                                new Trend.Night(
                                        run.id,
                                        part.firing.firedAt.atZone(ZoneId.of(part.firing.batch.timeZone)),
                                        scenario.policies()));
                    });
        }
        return new Trend(latest, cell, measure, nights, results.summaries(cells, measure));
    }
}
