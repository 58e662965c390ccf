package org.shoplab.lab.comments;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.time.Instant;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.accounts.User;
import org.shoplab.lab.activity.Action;
import org.shoplab.lab.items.Items;
import org.shoplab.lab.lists.ListQuery;
import org.shoplab.lab.lists.Listing;
import org.shoplab.lab.lists.Search;
import org.shoplab.lab.runs.Run;

/** Every member may comment. A comment's author can edit or delete it, and the team's owners can delete it. */
@ApplicationScoped
@Transactional
public class CommentService {
    private final Visitor visitor;
    private final Items items;

    CommentService(Visitor visitor, Items items) {
        this.visitor = visitor;
        this.items = items;
    }

    public Listing<CommentEntry> list(long runId, ListQuery query) {
        return new Search<>(Comment.class, query)
                .where("it.runId = ?", items.find(Run.class, runId, Role.VIEWER).id)
                .matching("it.text", "it.author.name")
                .newestFirst(Comment::entry);
    }

    public CommentEntry add(long runId, String text) {
        Run run = items.lock(Run.class, runId, Role.VIEWER);
        run.checkInUse();
        Comment comment = new Comment();
        comment.runId = runId;
        comment.author = User.get(visitor.id());
        comment.write(text);
        comment.createdAt = Instant.now();
        comment.persist();
        items.note(Action.COMMENTED, run, "");
        return comment.entry();
    }

    /** One of the visitor's own. */
    public CommentEntry getOwn(long runId, long id) {
        return own(items.find(Run.class, runId, Role.VIEWER), id).entry();
    }

    public CommentEntry edit(long runId, long id, String text) {
        Run run = items.lock(Run.class, runId, Role.VIEWER);
        Comment comment = own(run, id);
        run.checkInUse();
        comment.write(text);
        comment.editedAt = Instant.now();
        return comment.entry();
    }

    public void delete(long runId, long id) {
        Run run = items.lock(Run.class, runId, Role.VIEWER);
        Comment comment = find(run, id);
        if (comment.author.id != visitor.id()) {
            visitor.require(run.teamId, Role.OWNER);
        }
        comment.delete();
        items.note(Action.UNCOMMENTED, run, "written by " + comment.author.name);
    }

    private Comment own(Run run, long id) {
        Comment comment = find(run, id);
        if (comment.author.id != visitor.id()) {
            throw Refusal.forbidden("Only its author can edit a comment.");
        }
        return comment;
    }

    private static Comment find(Run run, long id) {
        return Comment.<Comment>find("runId = ?1 and id = ?2", run.id, id)
                .firstResultOptional()
                .orElseThrow(NotFoundException::new);
    }
}
