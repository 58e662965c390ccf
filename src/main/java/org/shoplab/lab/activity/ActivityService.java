package org.shoplab.lab.activity;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.accounts.User;
import org.shoplab.lab.lists.ListQuery;
import org.shoplab.lab.lists.Listing;
import org.shoplab.lab.lists.Search;

/** Writes and reads a team's activity. An entry is written in the transaction of the change that it tells of. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class ActivityService {
    /** An action in the words that the list shows, for searching. */
    private static final String VERB = Stream.of(Action.values())
            .map(action -> " when '%s' then '%s the'".formatted(action.name(), action.verb()))
            .collect(joining("", "(case str(it.action)", " end)"));

    private final Visitor visitor;

    ActivityService(Visitor visitor) {
        this.visitor = visitor;
    }

    public void note(long teamId, Action action, Subject subject, String detail) {
        Activity activity = new Activity();
        activity.teamId = teamId;
        activity.user = User.get(visitor.id());
        activity.action = action;
        activity.kind = subject.kind();
        activity.subjectId = subject.id();
        activity.subjectName = subject.name();
        activity.detail = detail;
        activity.happenedAt = Instant.now();
        activity.persist();
        if (action == Action.DELETED) {
            forget(subject);
        }
    }

    /** Takes away the links to something that is being deleted. */
    public void forget(Subject subject) {
        Activity.update(
                "subjectId = null where kind = ?1 and subjectId = ?2", subject.kind(), requireNonNull(subject.id()));
    }

    /** All of a team's activity, or that about one kind of subject, or one subject. */
    @Transactional
    public Listing<ActivityEntry> list(long teamId, @Nullable Kind kind, @Nullable Long subjectId, ListQuery query) {
        return new Search<>(Activity.class, query)
                .where("it.teamId = ?", visitor.team(teamId).id())
                .where("it.kind = ?", kind)
                .where("it.subjectId = ?", subjectId)
                .matching("it.user.name", "it.subjectName", "it.detail", VERB, "str(it.kind)")
                .newestFirst(Activity::entry);
    }
}
