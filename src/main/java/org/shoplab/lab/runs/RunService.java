package org.shoplab.lab.runs;

import static java.util.Objects.requireNonNull;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.input.InputException;
import org.shoplab.formats.documents.ScenarioDocument;
import org.shoplab.lab.accounts.TeamService;
import org.shoplab.lab.scenarios.SavedScenario;
import org.shoplab.lab.scenarios.ScenarioService;
import org.shoplab.lab.shops.SavedShop;
import org.shoplab.lab.shops.ShopService;
import org.shoplab.lab.shops.ShopVersion;
import org.shoplab.lab.web.Listing;

/** Starts, finds and cancels the current team's runs. */
@ApplicationScoped
@Transactional
public class RunService {
    private static final double CHUNK_SECONDS = 2;
    private static final String OF_TEAM = RunEntry.SELECT + " where r.teamId = ?1";
    private static final String NEWEST_FIRST = " order by r.id desc";

    private final TeamService teams;
    private final ShopService shops;
    private final ScenarioService scenarios;
    private final RunQueue queue;
    private final RunLedger ledger;
    private final ResultStore store;

    RunService(
            TeamService teams,
            ShopService shops,
            ScenarioService scenarios,
            RunQueue queue,
            RunLedger ledger,
            ResultStore store) {
        this.teams = teams;
        this.shops = shops;
        this.scenarios = scenarios;
        this.queue = queue;
        this.ledger = ledger;
        this.store = store;
    }

    /** Queues the scenario on its shop's latest version. */
    public long start(long scenarioId) {
        SavedScenario saved = scenarios.get(scenarioId);
        SavedShop shop = shops.get(saved.shopId());
        Experiment experiment = new Experiment(shop.shop(), saved.scenario());
        Run run = new Run();
        run.teamId = teams.currentId();
        run.scenarioId = scenarioId;
        run.shopVersion = requireNonNull(ShopVersion.findById(shop.versionId()));
        run.name = saved.scenario().name();
        run.scenarioDocument = ScenarioDocument.write(saved.scenario());
        run.engineVersion = Experiment.ENGINE_VERSION;
        run.status = RunStatus.QUEUED;
        run.totalReplications = experiment.totalReplications();
        run.roughSeconds = experiment.roughTime().toSeconds();
        run.createdAt = Instant.now();
        run.progressedAt = run.createdAt;
        run.persist();
        queue.addChunks(run.id, experiment.chunks(CHUNK_SECONDS));
        return run.id;
    }

    /** Does nothing to a run that has ended. */
    public void cancel(long id) {
        ledger.cancel(get(id).id());
    }

    public RunEntry get(long id) {
        return entries(" and r.id = ?2", id).firstResultOptional().orElseThrow(NotFoundException::new);
    }

    public StoredResults results(long id) {
        RunStatus status = get(id).status();
        if (status != RunStatus.SUCCEEDED) {
            throw new InputException(
                    "run %s has no results, because its status is \"%s\".".formatted(id, status.key()));
        }
        return new StoredResults(id, Run.<Run>findById(id).experiment(), store);
    }

    /** The newest first, of one scenario or of all. */
    public Listing<RunEntry> list(@Nullable Long scenarioId, int page, int size) {
        return Listing.of(
                scenarioId == null
                        ? entries(NEWEST_FIRST)
                        : entries(" and r.scenarioId = ?2" + NEWEST_FIRST, scenarioId),
                page,
                size);
    }

    /** The newest of the runs that are queued or running, or of those that are not. */
    public List<RunEntry> newest(boolean active, int count) {
        List<RunStatus> statuses = Stream.of(RunStatus.values())
                .filter(status -> status.isActive() == active)
                .toList();
        return entries(" and r.status in ?2" + NEWEST_FIRST, statuses)
                .page(0, count)
                .list();
    }

    private PanacheQuery<RunEntry> entries(String rest, Object... parameters) {
        return Run.find(
                        OF_TEAM + rest,
                        Stream.concat(Stream.of(teams.currentId()), Stream.of(parameters))
                                .toArray())
                .project(RunEntry.class);
    }
}
