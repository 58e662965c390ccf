package org.shoplab.lab.accounts;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.Names;
import org.shoplab.lab.access.Membership;
import org.shoplab.lab.access.Person;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.api.ApiRequest;
import org.shoplab.lab.credentials.Emails;
import org.shoplab.lab.lists.ListQuery;
import org.shoplab.lab.lists.Listing;
import org.shoplab.lab.lists.Search;

/** The lab's accounts. People read and rename their own; all else is for administrators. */
@ApplicationScoped
@Transactional
public class UserService {
    /** Without a password, the person signs in through a reset link or single sign-on. */
    public record NewUser(
            String email,
            String name,
            @Nullable String password,
            @Nullable Boolean administrator) implements ApiRequest {}

    /** What is absent stays as it is. */
    public record UserChange(
            @Nullable String name,
            @Nullable String email,
            @Nullable Boolean administrator,
            @Nullable Boolean active) implements ApiRequest {}

    /** Fired in the transaction that deactivates a user. */
    public record Deactivated(long userId) {}

    private final Visitor visitor;
    private final Event<Deactivated> deactivated;

    UserService(Visitor visitor, Event<Deactivated> deactivated) {
        this.visitor = visitor;
        this.deactivated = deactivated;
    }

    public Person create(NewUser request) {
        visitor.takeTurn();
        visitor.requireAdministrator();
        User user = User.register(request.email(), request.name(), request.password());
        user.emailVouched = true;
        user.administrator = requireNonNullElse(request.administrator(), false);
        return user.person();
    }

    public Person get(long id) {
        visitor.requireSelfOrAdministrator(id);
        return User.get(id).person();
    }

    /** The deactivated count as archived. */
    public Listing<Person> list(ListQuery query) {
        visitor.requireAdministrator();
        return new Search<>(User.class, query)
                .where("it.active = ?", !query.archived())
                .matching("it.name", "it.email")
                .oldestFirst(User::person);
    }

    public boolean areThereAny() {
        return User.findAll().firstResultOptional().isPresent();
    }

    public Person change(long id, UserChange change) {
        visitor.takeTurn();
        visitor.requireSelfOrAdministrator(id);
        User user = User.get(id);
        if (change.name() != null) {
            user.name = Names.check("the name", change.name());
        }
        if (change.email() != null && !Emails.normalised(change.email()).equals(user.email)) {
            visitor.requireAdministrator();
            PasswordLink.delete("email", user.email);
            user.takeEmail(change.email());
            user.emailVouched = true;
        }
        boolean administrator = requireNonNullElse(change.administrator(), user.administrator);
        boolean active = requireNonNullElse(change.active(), user.active);
        if (administrator != user.administrator || active != user.active) {
            setRights(user, administrator, active);
        }
        return user.person();
    }

    /** Nobody changes their own rights, and the lock is held, so the administrator who acts remains one. */
    private void setRights(User user, boolean administrator, boolean active) {
        visitor.requireAdministrator();
        if (user.id == visitor.id()) {
            throw Refusal.conflict("The lab must keep an administrator, so only another one can do this.");
        }
        boolean isDeactivated = user.active && !active;
        if (administrator && !user.administrator) {
            prepareForPromotion(user);
        }
        user.administrator = administrator;
        user.active = active;
        if (!administrator || !active) {
            PasswordLink.delete("createdById", user.id);
        }
        if (isDeactivated) {
            // Waits for a sign-in that holds the user's row, so that its session goes too.
            Panache.flush();
            Session.delete("user", user);
            ApiToken.delete("user", user);
            PasswordLink.delete("email", user.email);
            deactivated.fire(new Deactivated(user.id));
        }
    }

    /**
     * An identity that was matched by address must not become an administrator along with the password's holder, who may
     * be someone else. Without a password, that identity is the account's only holder, and so the one who is meant.
     */
    private static void prepareForPromotion(User user) {
        user.reconnectUntil = null;
        if (user.matchedByAddress && user.passwordHash != null) {
            user.revokeAccess();
        }
    }

    /** The team that the visitor's next visit opens with. */
    public void rememberTeam(Membership team) {
        User.get(visitor.id()).lastTeamId = team.id();
    }
}
