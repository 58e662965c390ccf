package org.shoplab.lab.sharing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.Response.Status;
import java.time.Instant;
import java.util.Optional;
import org.shoplab.lab.access.Author;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.access.RequestOrigin;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.accounts.User;
import org.shoplab.lab.activity.Action;
import org.shoplab.lab.credentials.Secrets;
import org.shoplab.lab.items.Items;
import org.shoplab.lab.runs.FinishedRun;
import org.shoplab.lab.runs.ResultStore;
import org.shoplab.lab.runs.Run;

/** Makes, revokes and follows read-only links. */
@ApplicationScoped
@Transactional
public class SharingService {
    private static final String PATH = "/shared/";

    /** A link, which works until it is revoked. */
    public record LinkEntry(String url, Author createdBy, Instant createdAt) {}

    private final Visitor visitor;
    private final RequestOrigin origin;
    private final Items items;
    private final ResultStore results;

    SharingService(Visitor visitor, RequestOrigin origin, Items items, ResultStore results) {
        this.visitor = visitor;
        this.origin = origin;
        this.items = items;
        this.results = results;
    }

    /** Viewers do not see it, since passing it on is sharing. */
    public Optional<LinkEntry> find(long runId) {
        return RunLink.<RunLink>find("runId", items.find(Run.class, runId, Role.EDITOR).id)
                .firstResultOptional()
                .map(this::entry);
    }

    /** Gives the run's link, making one if it has none. */
    public LinkEntry share(long runId) {
        Run run = items.lock(Run.class, runId, Role.EDITOR);
        run.checkHasResults();
        return find(runId).orElseGet(() -> {
            run.checkInUse();
            RunLink link = new RunLink();
            link.runId = runId;
            link.secret = Secrets.create();
            link.createdBy = User.get(visitor.id());
            link.createdAt = Instant.now();
            link.persist();
            items.note(Action.SHARED, run, "");
            return entry(link);
        });
    }

    /** Works in an archived team too. */
    public void revoke(long runId) {
        Run run = items.find(Run.class, runId, Role.EDITOR);
        if (RunLink.delete("runId", runId) > 0) {
            items.note(Action.UNSHARED, run, "");
        }
    }

    /** Holding the secret is the right to see the run. */
    public FinishedRun follow(String secret) {
        RunLink link = Optional.of(secret)
                .filter(Secrets::isWellFormed)
                .flatMap(wellFormed -> RunLink.find("secret", wellFormed).<RunLink>firstResultOptional())
                .orElseThrow(() -> new Refusal(
                        Status.NOT_FOUND,
                        "This link has been revoked, or is not complete. Ask whoever sent it for a new one."));
        return results.finished(Run.findById(link.runId), PATH + secret);
    }

    private LinkEntry entry(RunLink link) {
        return new LinkEntry(origin.url(PATH + link.secret), link.createdBy.author(), link.createdAt);
    }
}
