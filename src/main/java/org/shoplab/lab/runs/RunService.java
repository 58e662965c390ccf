package org.shoplab.lab.runs;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.input.Names;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.activity.Action;
import org.shoplab.lab.activity.Kind;
import org.shoplab.lab.items.About;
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

    private final Visitor visitor;
    private final Items items;
    private final ShopService shops;
    private final ScenarioService scenarios;
    private final RunLauncher launcher;
    private final RunLedger ledger;
    private final ResultStore store;

    RunService(
            Visitor visitor,
            Items items,
            ShopService shops,
            ScenarioService scenarios,
            RunLauncher launcher,
            RunLedger ledger,
            ResultStore store) {
        this.visitor = visitor;
        this.items = items;
        this.shops = shops;
        this.scenarios = scenarios;
        this.launcher = launcher;
        this.ledger = ledger;
        this.store = store;
    }

    /**
     * Queues the scenario on the version of its shop that it is pinned to, or else on the latest.
     *
     * @param idempotencyKey if the visitor has started this scenario with the same one, that run is the answer
     */
    public RunEntry start(long scenarioId, @Nullable String idempotencyKey) {
        return startOnce(scenarioId, idempotencyKey, saved -> queue(saved, idempotencyKey, ""));
    }

    /** Queues a run's own copy of its scenario on the version of the shop that it had. The key is as for {@link #start}. */
    public RunEntry repeat(long id, @Nullable String idempotencyKey) {
        Run original = items.find(Run.class, id, Role.EDITOR);
        return startOnce(
                original.scenarioId,
                idempotencyKey,
                saved -> queue(
                        saved.with(original.scenario(), original.shopVersion.number),
                        idempotencyKey,
                        "with the inputs of run " + id));
    }

    private RunEntry startOnce(long scenarioId, @Nullable String idempotencyKey, Function<SavedScenario, Run> start) {
        // Once before the scenario is held, which fails if it has since been archived; once after, for a retry that
        // overlaps.
        return earlier(scenarioId, idempotencyKey).orElseGet(() -> {
            SavedScenario saved = scenarios.hold(scenarioId);
            return earlier(scenarioId, idempotencyKey)
                    .orElseGet(() -> start.apply(saved).entry());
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

    private Run queue(SavedScenario saved, @Nullable String idempotencyKey, String detail) {
        SavedShop shop = shops.at(saved.shopId(), saved.shopVersion(), Role.VIEWER);
        return launcher.launch(
                saved.about().teamId(),
                saved.id(),
                requireNonNull(ShopVersion.findById(shop.versionId())),
                new Experiment(shop.shop(), saved.scenario()),
                run -> {
                    run.idempotencyKey = idempotencyKey;
                    items.add(run, saved.about().teamId(), Action.STARTED, detail);
                });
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
        return store.finished(items.find(Run.class, id, Role.VIEWER), Kind.RUN.url(id));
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
                        "(case when it.shared = true then 'shared by link' end)",
                        "(case when it.pinned = true then 'pinned' end)",
                        "(case when it.batchId is not null then 'batch' end)")
                .newestFirst(Run::entry);
    }

    public RunEntry change(long id, RunChange change) {
        Run run = items.lock(Run.class, id, Role.EDITOR);
        if (Boolean.TRUE.equals(change.archived()) && run.status.isActive()) {
            throw Refusal.conflict("The run has not ended. Cancel it first, or wait for it.");
        }
        items.apply(change.ofItem(), run);
        if (change.pinned() != null && change.pinned() != run.pinned) {
            run.pinned = change.pinned();
            items.note(run.pinned ? Action.PINNED : Action.UNPINNED, run, "");
        }
        return run.entry();
    }

    /** The database deletes its results, comments and link with it. */
    public About delete(long id) {
        Run run = items.lock(Run.class, id, Role.EDITOR);
        if (run.pinned) {
            throw Refusal.conflict("The run is pinned. Unpin it before you delete it.");
        }
        return items.delete(run);
    }

    void keepScenarios(@Observes Items.Deleting deleting) {
        if (deleting.item() instanceof StoredScenario scenario) {
            deleting.refuseIfItHas(Run.find("scenarioId = ?1 order by id", scenario.id));
        }
    }
}
