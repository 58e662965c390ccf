package org.shoplab.lab.batches;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.core.Response.Status;
import java.time.Clock;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.accounts.User;
import org.shoplab.lab.activity.Action;
import org.shoplab.lab.items.About;
import org.shoplab.lab.items.Change;
import org.shoplab.lab.items.Items;
import org.shoplab.lab.lists.ListQuery;
import org.shoplab.lab.lists.Listing;
import org.shoplab.lab.scenarios.StoredScenario;
import org.shoplab.lab.teams.Member;

/** Stores, pauses and fires batches, as a member asks. */
@ApplicationScoped
@Transactional
public class BatchService {
    private final Visitor visitor;
    private final Items items;
    private final Clock clock;
    private final Firer firer;

    BatchService(Visitor visitor, Items items, Clock clock, Firer firer) {
        this.visitor = visitor;
        this.items = items;
        this.clock = clock;
        this.firer = firer;
    }

    public BatchEntry create(long teamId, BatchPlan plan) {
        Batch batch = new Batch();
        batch.teamId = visitor.requireEditable(teamId).id();
        write(batch, plan);
        items.add(batch, teamId, Action.CREATED, "");
        return entry(batch);
    }

    /** Saving what is already there changes nothing, and so conflicts with nothing. */
    public BatchEntry replace(long id, BatchPlan plan, @Nullable Long seenVersion) {
        Batch batch = items.lock(Batch.class, id, Role.EDITOR);
        String changes = plan.changesFrom(batch.plan());
        if (!changes.isEmpty()) {
            batch.checkVersion(seenVersion);
            batch.checkInUse();
            write(batch, plan);
            items.edited(batch, changes);
        }
        return entry(batch);
    }

    private void write(Batch batch, BatchPlan plan) {
        // Held, so that none is deleted meanwhile; and in order, so that two editors cannot deadlock.
        for (long scenarioId : new TreeSet<>(plan.scenarioIds())) {
            if (!batch.scenarioIds.contains(scenarioId)) {
                StoredScenario.<StoredScenario>find("id = ?1 and teamId = ?2", scenarioId, batch.teamId)
                        .withLock(LockModeType.PESSIMISTIC_WRITE)
                        .<StoredScenario>firstResultOptional()
                        .orElseThrow(() -> new Refusal(
                                Status.NOT_FOUND, "This team has no scenario with the id %s.".formatted(scenarioId)))
                        .checkInUse();
            }
        }
        batch.write(plan, clock.instant());
    }

    /** Nights that pass while it is paused or archived are not made up for. */
    public BatchEntry change(long id, Change change, @Nullable Boolean paused) {
        Batch batch = items.lock(Batch.class, id, Role.EDITOR);
        items.apply(change, batch);
        if (paused != null && paused != batch.paused) {
            batch.paused = paused;
            items.note(paused ? Action.PAUSED : Action.RESUMED, batch, "");
        }
        batch.arm(clock.instant());
        return entry(batch);
    }

    /** It leaves the schedule as it is, and works on a paused batch too. */
    public FiringEntry fireNow(long id) {
        Batch batch = items.lock(Batch.class, id, Role.EDITOR);
        batch.checkInUse();
        if (batch.isBusy()) {
            throw Refusal.conflict("The batch's last firing has not ended. Wait for it, or cancel its runs.");
        }
        items.note(Action.STARTED, batch, "");
        return firer.fire(batch, User.get(visitor.id())).entry();
    }

    /** Any member decides for themselves. */
    public BatchEntry subscribe(long id, boolean wantsMail) {
        Batch batch = items.lockToStop(Batch.class, id, Role.VIEWER);
        // Held, so that they are not removed meanwhile.
        Member member = Member.<Member>find("team.id = ?1 and user.id = ?2", batch.teamId, visitor.id())
                .withLock(LockModeType.PESSIMISTIC_READ)
                .<Member>firstResultOptional()
                .orElseThrow(NotFoundException::new);
        if (wantsMail) {
            batch.subscribers.add(member);
        } else {
            batch.subscribers.remove(member);
        }
        return entry(batch);
    }

    public BatchEntry get(long id, Role needed) {
        return entry(items.find(Batch.class, id, needed));
    }

    public Listing<BatchEntry> list(long teamId, ListQuery query) {
        return items.search(Batch.class, teamId, query)
                .where("it.archived = ?", query.archived())
                .matching("it.name", "author.name")
                .newestFirst(this::entry);
    }

    /** Its history goes with it, and its runs stay. */
    public About delete(long id) {
        return items.delete(items.lock(Batch.class, id, Role.EDITOR));
    }

    private BatchEntry entry(Batch batch) {
        return batch.entry(visitor.id(), visitor.team(batch.teamId).archived());
    }

    void keepScenarios(@Observes Items.Deleting deleting) {
        if (deleting.item() instanceof StoredScenario scenario) {
            deleting.refuseIfItIsIn(Batch.find("?1 member of scenarioIds order by id", scenario.id));
        }
    }
}
