package org.shoplab.lab.accounts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Predicate;
import org.shoplab.lab.access.Person;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.access.Visitor;

/**
 * Lets accounts take a new identity with the same address, for when the provider has changed its subjects. The old
 * identity works until it is replaced, so this locks nobody out.
 */
@ApplicationScoped
@Transactional
public class ReconnectionService {
    static final Duration LIFE = Duration.ofDays(30);

    /**
     * The outcome of letting everyone reconnect.
     *
     * @param accounts how many may now reconnect on their address
     * @param leftOut the connected accounts that must sign in with a password to reconnect
     */
    public record Reconnections(int accounts, Instant until, List<Person> leftOut) {}

    private final Visitor visitor;

    ReconnectionService(Visitor visitor) {
        this.visitor = visitor;
    }

    public Person allow(long userId) {
        visitor.takeTurn();
        visitor.requireAdministrator();
        User user = User.get(userId);
        user.checkActive();
        if (user.ssoSubject == null) {
            throw Refusal.conflict("The account is not connected to single sign-on, so there is nothing to replace.");
        }
        if (!user.person().canReconnect()) {
            throw Refusal.conflict(
                    "%s is never connected on its address alone. Its holder signs in with a password or a reset link, and connects the sign-on on the account's page."
                            .formatted(
                                    user.administrator
                                            ? "An administrator's account"
                                            : "An account that has a password, and that nobody has vouched for,"));
        }
        user.reconnectUntil = deadline();
        return user.person();
    }

    public Reconnections allowEveryone() {
        visitor.takeTurn();
        visitor.requireAdministrator();
        Instant until = deadline();
        List<User> connected = User.list("active and ssoSubject is not null order by id");
        connected.stream().filter(user -> user.person().canReconnect()).forEach(user -> user.reconnectUntil = until);
        List<Person> leftOut = connected.stream()
                .map(User::person)
                .filter(Predicate.not(Person::canReconnect))
                .toList();
        return new Reconnections(connected.size() - leftOut.size(), until, leftOut);
    }

    private static Instant deadline() {
        return Instant.now().plus(LIFE).truncatedTo(ChronoUnit.SECONDS);
    }
}
