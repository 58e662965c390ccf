package org.shoplab.lab.setup;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.control.ActivateRequestContext;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.accounts.PasswordLinkService;
import org.shoplab.lab.accounts.SessionService;
import org.shoplab.lab.accounts.TokenService;
import org.shoplab.lab.accounts.User;
import org.shoplab.lab.accounts.UserService;
import org.shoplab.lab.credentials.Emails;
import org.shoplab.lab.home.Examples;
import org.shoplab.lab.platform.AccessSettings;
import org.shoplab.lab.platform.Locks;
import org.shoplab.lab.platform.Server;
import org.shoplab.lab.teams.TeamService;

/** Creates the first administrator and a team with the examples, all or nothing, from the settings or from a link. */
@ApplicationScoped
@Transactional
class SetupService {
    static final String TEAM_NAME = "My team";

    private final AccessSettings settings;
    private final UserService users;
    private final TokenService tokens;
    private final SessionService sessions;
    private final PasswordLinkService links;
    private final TeamService teams;
    private final Examples examples;

    SetupService(
            AccessSettings settings,
            UserService users,
            TokenService tokens,
            SessionService sessions,
            PasswordLinkService links,
            TeamService teams,
            Examples examples) {
        this.settings = settings;
        this.users = users;
        this.tokens = tokens;
        this.sessions = sessions;
        this.links = links;
        this.teams = teams;
        this.examples = examples;
    }

    /** Runs before the port opens, so that a script can use its token as soon as the lab answers. */
    @ActivateRequestContext
    void setUpUnattended(@Observes StartupEvent event) {
        AccessSettings.Administrator wanted = settings.administrator();
        Locks.PEOPLE.hold();
        if (wanted != null && !users.areThereAny()) {
            User user = setUp(wanted.email(), Emails.localPart(wanted.email()), wanted.password(), TEAM_NAME);
            if (wanted.token() != null) {
                tokens.install(user, "SHOPLAB_ADMIN_TOKEN", wanted.token());
            }
        }
    }

    void announce(@Observes Server.Ready ready) {
        String lost = ready.administratorToRecover();
        if (!users.areThereAny()) {
            ready.announce()
                    .accept("To create the administrator, open "
                            + links.createSetup(ready.address()).url());
        } else if (lost != null) {
            ready.announce()
                    .accept("To make %s an administrator with a new password, open %s"
                            .formatted(
                                    lost,
                                    links.createRecovery(lost, ready.address()).url()));
        }
    }

    /** Also signs the browser in. */
    void setUpFromLink(String secret, String email, String name, String password, String teamName) {
        Locks.PEOPLE.hold();
        links.checkSetup(secret);
        sessions.open(setUp(email, name, password, teamName));
    }

    private User setUp(String email, String name, @Nullable String password, String teamName) {
        User user = User.register(email, name, password);
        user.administrator = true;
        user.emailVouched = true;
        teams.admit(user);
        if (!teams.adoptOwnerless()) {
            examples.addTo(teams.create(teamName).id());
        }
        return user;
    }
}
