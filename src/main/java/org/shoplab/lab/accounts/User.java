package org.shoplab.lab.accounts;

import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import jakarta.ws.rs.NotFoundException;
import java.time.Instant;
import java.util.Optional;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.Names;
import org.shoplab.lab.access.Author;
import org.shoplab.lab.access.Person;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.credentials.Emails;
import org.shoplab.lab.credentials.Passwords;
import org.shoplab.lab.platform.Locks;
import org.shoplab.lab.platform.Row;

/** An account. It is deactivated and never deleted, so that what it made keeps its author. */
@Entity
@DynamicUpdate
@Table(name = "users")
public class User extends Row {
    public String email;

    /** An administrator or the sign-on provider has said whose address this is. Any team's owner can claim one. */
    public boolean emailVouched;

    public String name;
    public @Nullable String passwordHash;

    /** The provider's issuer and subject, with a space between. */
    public @Nullable String ssoSubject;

    /** An identity got into this account on its address alone. Connecting another from inside does not undo that. */
    public boolean matchedByAddress;

    /** Until then, a new identity with this address may replace the connected one. */
    public @Nullable Instant reconnectUntil;

    public boolean administrator;
    public boolean active;
    public @Nullable Long lastTeamId;
    public Instant createdAt;

    /** Makes an account. The caller has decided that there may be one. */
    public static User register(String email, String name, @Nullable String password) {
        User user = new User();
        user.name = Names.check("the name", name);
        user.passwordHash = password == null ? null : Passwords.hash(password);
        user.active = true;
        user.createdAt = Instant.now();
        user.takeEmail(email);
        user.persist();
        return user;
    }

    void takeEmail(String typed) {
        String address = Emails.check(typed);
        Locks.PEOPLE.hold();
        if (findByEmail(address).filter(holder -> holder.id != id).isPresent()) {
            throw Refusal.conflict("There is already an account for %s.".formatted(address));
        }
        email = address;
    }

    public static Optional<User> findByEmail(String email) {
        return Names.isValid(email)
                ? User.find("email", Emails.normalised(email)).firstResultOptional()
                : Optional.empty();
    }

    public static User get(long id) {
        return User.<User>findByIdOptional(id).orElseThrow(NotFoundException::new);
    }

    public void checkActive() {
        if (!active) {
            throw Refusal.conflict("That account is deactivated. An administrator can reactivate it.");
        }
    }

    public boolean mayReconnect() {
        return reconnectUntil != null && reconnectUntil.isAfter(Instant.now());
    }

    /** Ends the account's sessions, tokens and single sign-on. Only its password still opens it. */
    public void revokeAccess() {
        ssoSubject = null;
        matchedByAddress = false;
        reconnectUntil = null;
        // Waits for a sign-in that holds the user's row, so that its session goes too.
        Panache.flush();
        Session.delete("user", this);
        ApiToken.delete("user", this);
    }

    public Person person() {
        return new Person(
                id,
                email,
                emailVouched,
                name,
                administrator,
                active,
                passwordHash != null,
                ssoSubject != null,
                matchedByAddress,
                mayReconnect() ? reconnectUntil : null,
                createdAt);
    }

    public Author author() {
        return new Author(id, name);
    }
}
