package org.shoplab.lab.items;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.Names;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.accounts.User;
import org.shoplab.lab.activity.Action;
import org.shoplab.lab.activity.ActivityService;
import org.shoplab.lab.lists.ListQuery;
import org.shoplab.lab.lists.Search;

/** The steps that the services of all items share. Each checks the visitor's role or follows one that did. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class Items {
    /** Fired before an item is deleted, so that whatever refers to it can object. */
    public record Deleting(Item item) {
        public void refuseIfItHas(PanacheQuery<? extends Item> referrers) {
            new Dependents(referrers).refuseToDelete(item.described(), "has");
        }

        public void refuseIfItIsIn(PanacheQuery<? extends Item> holders) {
            new Dependents(holders).refuseToDelete(item.described(), "is in");
        }
    }

    private final Visitor visitor;
    private final ActivityService activity;
    private final EntityManager entities;
    private final Event<Deleting> deleting;

    Items(Visitor visitor, ActivityService activity, EntityManager entities, Event<Deleting> deleting) {
        this.visitor = visitor;
        this.activity = activity;
        this.entities = entities;
        this.deleting = deleting;
    }

    public <T extends Item> T find(Class<T> type, long id, Role needed) {
        return allowed(entities.find(type, id), needed);
    }

    /** Finds an item to change, and holds it until the transaction ends. Call this before anything else loads it. */
    public <T extends Item> T lock(Class<T> type, long id, Role needed) {
        T item = lockToStop(type, id, needed);
        visitor.team(item.teamId).checkOpen();
        return item;
    }

    /** As {@link #lock}, for what must stay possible in an archived team. */
    public <T extends Item> T lockToStop(Class<T> type, long id, Role needed) {
        return allowed(entities.find(type, id, LockModeType.PESSIMISTIC_WRITE), needed);
    }

    private <T extends Item> T allowed(@Nullable T item, Role needed) {
        if (item == null) {
            throw new NotFoundException();
        }
        visitor.require(item.teamId, needed);
        return item;
    }

    /** The start of a team's list. */
    public <T extends Item> Search<T> search(Class<T> type, long teamId, ListQuery query) {
        return new Search<>(type, query)
                .leftJoin("it.createdBy author")
                .where("it.teamId = ?", visitor.team(teamId).id());
    }

    public void add(Item item, long teamId, Action action, String detail) {
        item.teamId = visitor.requireEditable(teamId).id();
        item.add(User.get(visitor.id()));
        note(action, item, detail);
    }

    /** Notes an edit of a locked item, as its next version. */
    public void edited(Item item, String detail) {
        item.stamp(User.get(visitor.id()));
        note(Action.CHANGED, item, detail);
    }

    /** Changes a locked item whose name stands nowhere else. */
    public void apply(Change change, Item item) {
        apply(change, item, name -> {
            item.checkInUse();
            String detail = Change.describeRenaming(item.name);
            item.name = name;
            edited(item, detail);
        });
    }

    /** Changes a locked item. Its own service renames it, since the name may also stand in its document. */
    public void apply(Change change, Item item, Consumer<String> rename) {
        item.checkVersion(change.version());
        boolean archived = requireNonNullElse(change.archived(), item.archived);
        if (item.archived && !archived) {
            item.archived = false;
            note(Action.RESTORED, item, "");
        }
        if (change.name() != null && !change.name().equals(item.name)) {
            rename.accept(Names.check("the name", change.name()));
        }
        if (archived && !item.archived) {
            item.archived = true;
            note(Action.ARCHIVED, item, "");
        }
    }

    /** Deletes a locked item. It must have been archived, so that no single slip loses anything. */
    public About delete(Item item) {
        deleting.fire(new Deleting(item));
        if (!item.archived) {
            throw Refusal.conflict("Archive %s before you delete it.".formatted(item.described()));
        }
        note(Action.DELETED, item, "");
        About deleted = item.about();
        item.delete();
        return deleted;
    }

    public void note(Action action, Item item, String detail) {
        activity.note(item.teamId, action, item.subject(), detail);
    }
}
