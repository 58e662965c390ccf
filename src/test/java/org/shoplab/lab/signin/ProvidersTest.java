package org.shoplab.lab.signin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shoplab.lab.signin.ProviderUser.accountOf;

import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.jboss.logmanager.formatters.PatternFormatter;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Lab.Account;
import org.shoplab.testing.MockProvider;
import org.shoplab.testing.Script;
import org.shoplab.testing.Site;
import org.shoplab.testing.TestDatabase;

/** What Google, Entra ID and Okta say of an address, and what the log says when that is not enough. */
@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class ProvidersTest {
    private final Lab lab = Lab.underTest();
    private final ProviderUser person = new ProviderUser();
    private final Logger logger = Logger.getLogger(SignOnLog.class.getName());
    private final List<String> log = new CopyOnWriteArrayList<>();
    private final Handler listener = new Handler() {
        @Override
        public void publish(LogRecord entry) {
            log.add(new PatternFormatter("%s").format(entry));
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    };

    /** Gives the mock's own endpoints under Google's name. */
    static class GoogleDiscovery extends Discovery {
        @Override
        OIDCProviderMetadata read(String mock) throws ParseException {
            return OIDCProviderMetadata.parse(MockProvider.discovery(MockProvider.GOOGLE, mock));
        }
    }

    @BeforeEach
    void listen() {
        logger.addHandler(listener);
    }

    @AfterEach
    void stopListening() {
        logger.removeHandler(listener);
    }

    private void useGoogle() {
        QuarkusMock.installMockForType(new GoogleDiscovery(), Discovery.class);
        person.where("quirk", "google");
    }

    private void assertLogged(String... parts) {
        assertThat(log).singleElement().asString().contains(parts);
        log.clear();
    }

    private boolean isVouched(Site browser) {
        return lab.administrator()
                .script()
                .get(accountOf(browser))
                .get("emailVouched")
                .asBoolean();
    }

    @Test
    void googleOpensADomainOnlyToAWorkspaceAccount() {
        useGoogle();
        assertThat(person.refusal()).contains("does not vouch");
        assertLogged(person.subject(), person.email(), "Google sent no hd claim");
        person.claiming("hd", MockProvider.OPEN_DOMAIN);
        assertThat(person.claiming("email_verified", false).refusal()).contains("does not vouch");

        assertThat(isVouched(person.claiming("email_verified", true).signOn())).isTrue();
    }

    @Test
    void googleWithoutHdFindsOnlyAnAccountWithAGmailAddress() {
        useGoogle();
        Account user = lab.newAccount("User");
        assertThat(person.claiming("email", user.email()).refusal()).contains("is not connected");
        person.claiming("email", UUID.randomUUID() + "@gmail.com");
        lab.administrator().script().patch("/users/" + user.id(), Script.json(Map.of("email", person.email())));

        assertThat(accountOf(person.signOn())).isEqualTo("/users/" + user.id());
    }

    @Test
    void googleWithoutHdCanUseAnInvitationButDoesNotVouchForItsAddress() {
        useGoogle();
        Site browser = lab.stranger();

        Site.location(person.signOn(browser, person.invitationBy(lab.newAccount("Owner"))), 303);

        assertThat(isVouched(browser)).isFalse();
        assertThat(accountOf(person.signOn())).isEqualTo(accountOf(browser));
    }

    @ParameterizedTest
    @ValueSource(strings = {"true", "1"})
    void entraVouchesThroughItsOptionalClaimWhichMayBeText(String yes) {
        assertThat(person.where("quirk", "entra").refusal()).contains("does not vouch");
        assertLogged("neither email_verified nor xms_edov");
        assertThat(person.claiming("xms_edov", false).refusal()).contains("does not vouch");
        assertLogged("xms_edov is not true");

        assertThat(isVouched(person.claiming("xms_edov", yes.equals("true") ? true : yes)
                        .signOn()))
                .isTrue();
    }

    @Test
    void oktaVouchesThroughUserInfo() {
        person.where("quirk", "okta");
        assertThat(person.claiming("email_verified", false).refusal()).contains("does not vouch");
        assertLogged("email_verified is not true");

        assertThat(isVouched(person.claiming("email_verified", true).signOn())).isTrue();
    }

    @Test
    void userInfoVouchesForNoOtherSubjectOrAddressThanItsOwn() {
        person.where("quirk", "okta");
        for (Map<String, Object> answer : List.<Map<String, Object>>of(
                Map.of("sub", "other", "email", person.email(), "email_verified", true),
                Map.of("sub", person.subject(), "email", Lab.newEmail(), "email_verified", true),
                Map.of("sub", person.subject(), "email_verified", true))) {
            assertThat(person.where("userinfo", Script.json(answer)).refusal()).contains("has no account");
        }
    }

    @Test
    void someoneConnectedSignsInWhileUserInfoIsBroken() {
        String account = accountOf(person.where("quirk", "okta").signOn());

        assertThat(accountOf(person.where("userinfo", "<html>").signOn())).isEqualTo(account);
        assertLogged("could not read UserInfo");
    }

    @Test
    void theProvidersDescriptionOfAnErrorIsLoggedAndNotShown() {
        person.where("description", "AADSTS50105: Not assigned.\r\nTrace ID: 17");

        assertThat(person.where("quirk", "denies").refusal())
                .contains("did not sign you in")
                .doesNotContain("AADSTS");
        assertLogged("access_denied: AADSTS50105: Not assigned. Trace ID: 17");

        assertThat(person.where("quirk", "expired-secret").refusal(502, "/")).doesNotContain("AADSTS");
        assertLogged("invalid_client: AADSTS50105: Not assigned.", "Trace ID: 17");
    }

    @Test
    void aProvidersTextStaysWithinOneShortLineOfTheLog() {
        String text = "a\"\r\nINFO forged \u2028\u0085\u001b[2J %s {0}" + "x".repeat(700);

        new ProviderUser().where("quirk", "denies").where("description", text).refusal();
        new ProviderUser().claiming("iss", text).refusal(502, "/");
        new ProviderUser()
                .claiming("sub", text)
                .claiming("email_verified", false)
                .refusal();
        new ProviderUser().claiming("email", text).refusal(400, "/");

        assertThat(log)
                .hasSize(4)
                .allSatisfy(line -> assertThat(line)
                        .containsIgnoringCase("a' INFO forged")
                        .doesNotContainPattern("[\\p{C}\\p{Zl}]|x{700}"));
    }
}
