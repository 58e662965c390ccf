package org.shoplab.lab.runs;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.input.Names;
import org.shoplab.formats.documents.ScenarioDocument;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.activity.Action;
import org.shoplab.lab.activity.Kind;
import org.shoplab.lab.items.About;
import org.shoplab.lab.items.Change;
import org.shoplab.lab.items.Items;
import org.shoplab.lab.lists.ListQuery;
import org.shoplab.lab.lists.Listing;
import org.shoplab.lab.scenarios.SavedScenario;
import org.shoplab.lab.scenarios.ScenarioService;
import org.shoplab.lab.scenarios.StoredScenario;
import org.shoplab.lab.shops.SavedShop;
import org.shoplab.lab.shops.ShopService;
import org.shoplab.lab.shops.ShopVersion;

/** Starts, finds, cancels and puts away runs. */
@ApplicationScoped
@Transactional
public class RunService {
    private static final double CHUNK_SECONDS = 2;

    private final Visitor visitor;
    private final Items items;
    private final ShopService shops;
    private final ScenarioService scenarios;
    private final RunQueue queue;
    private final RunLedger ledger;
    private final ResultStore store;

    RunService(
            Visitor visitor,
            Items items,
            ShopService shops,
            ScenarioService scenarios,
            RunQueue queue,
            RunLedger ledger,
            ResultStore store) {
        this.visitor = visitor;
        this.items = items;
        this.shops = shops;
        this.scenarios = scenarios;
        this.queue = queue;
        this.ledger = ledger;
        this.store = store;
    }

    /**
     * Queues the scenario on the version of its shop that it is pinned to, or else on the latest.
     *
     * @param idempotencyKey if the visitor has started this scenario with the same one, that run is the answer
     */
    public RunEntry start(long scenarioId, @Nullable String idempotencyKey) {
        // Once before the scenario is held, which fails if it has since been archived; once after, for a retry that
        // overlaps.
        return earlier(scenarioId, idempotencyKey).orElseGet(() -> {
            SavedScenario saved = scenarios.hold(scenarioId);
            return earlier(scenarioId, idempotencyKey)
                    .orElseGet(() -> queue(saved, idempotencyKey).entry());
        });
    }

    private Optional<RunEntry> earlier(long scenarioId, @Nullable String idempotencyKey) {
        Optional<Run> earlier = idempotencyKey == null
                ? Optional.empty()
                : Run.find(
                                "scenarioId = ?1 and createdBy.id = ?2 and idempotencyKey = ?3",
                                scenarioId,
                                visitor.id(),
                                Names.check("the Idempotency-Key", idempotencyKey))
                        .firstResultOptional();
        return earlier.map(run -> get(run.id, Role.EDITOR));
    }

    private Run queue(SavedScenario saved, @Nullable String idempotencyKey) {
        SavedShop shop = shops.at(saved.shopId(), saved.shopVersion(), Role.VIEWER);
        Experiment experiment = new Experiment(shop.shop(), saved.scenario());
        Run run = new Run();
        run.scenarioId = saved.id();
        run.idempotencyKey = idempotencyKey;
        run.shopVersion = requireNonNull(ShopVersion.findById(shop.versionId()));
        run.name = saved.scenario().name();
        run.scenarioDocument = ScenarioDocument.write(saved.scenario());
        run.engineVersion = Experiment.ENGINE_VERSION;
        run.status = RunStatus.QUEUED;
        run.totalReplications = experiment.totalReplications();
        run.roughSeconds = experiment.roughTime().toSeconds();
        run.progressedAt = Instant.now();
        items.add(run, saved.about().teamId(), Action.STARTED, "");
        queue.addChunks(run.id, experiment.chunks(CHUNK_SECONDS));
        return run;
    }

    /** Does nothing to a run that has ended. */
    public RunEntry cancel(long id) {
        Run run = items.lockToStop(Run.class, id, Role.EDITOR);
        if (run.status.isActive()) {
            ledger.cancel(id);
            items.note(Action.CANCELLED, run, "");
        }
        return run.entry();
    }

    public RunEntry get(long id, Role needed) {
        return items.find(Run.class, id, needed).entry();
    }

    public RunEntry get(long id) {
        return get(id, Role.VIEWER);
    }

    /** The scenario as it was when the run started. */
    public String scenarioDocument(long id) {
        return items.find(Run.class, id, Role.VIEWER).scenarioDocument;
    }

    public FinishedRun finished(long id) {
        return finished(items.find(Run.class, id, Role.VIEWER), Kind.RUN.url(id));
    }

    /** For a caller that has itself established the right to see this run. */
    public FinishedRun finished(Run run, String url) {
        run.checkHasResults();
        return new FinishedRun(run.entry(), new StoredResults(run.id, run.experiment(), store), url);
    }

    /** A team's runs, of one scenario or of all, and with these statuses or with any. */
    public Listing<RunEntry> list(
            long teamId, @Nullable Long scenarioId, @Nullable List<RunStatus> statuses, ListQuery query) {
        return items.search(Run.class, teamId, query)
                .where("it.archived = ?", query.archived())
                .where("it.scenarioId = ?", scenarioId)
                .where("it.status in ?", statuses)
                .matching(
                        "it.name",
                        "it.shopVersion.shop.name",
                        "author.name",
                        "str(it.status)",
                        "str(it.id)",
                        "(case when it.shared = true then 'shared by link' end)")
                .newestFirst(Run::entry);
    }

    public RunEntry change(long id, Change change) {
        Run run = items.lock(Run.class, id, Role.EDITOR);
        if (Boolean.TRUE.equals(change.archived()) && run.status.isActive()) {
            throw Refusal.conflict("The run has not ended. Cancel it first, or wait for it.");
        }
        items.apply(change, run, name -> {
            run.checkInUse();
            String detail = Change.describeRenaming(run.name);
            run.name = name;
            items.edited(run, detail);
        });
        return run.entry();
    }

    /** The database deletes its results, comments and link with it. */
    public About delete(long id) {
        return items.delete(items.lock(Run.class, id, Role.EDITOR));
    }

    void keepScenarios(@Observes Items.Deleting deleting) {
        if (deleting.item() instanceof StoredScenario scenario) {
            deleting.refuseIfItHas(Run.count("scenarioId", scenario.id), Kind.RUN);
        }
    }
}
