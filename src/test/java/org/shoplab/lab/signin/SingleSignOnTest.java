package org.shoplab.lab.signin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shoplab.lab.signin.ProviderUser.accountOf;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Lab.Account;
import org.shoplab.testing.Script;
import org.shoplab.testing.Site;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class SingleSignOnTest {
    private final Lab lab = Lab.underTest();
    private final Script administrator = lab.administrator().script();
    private final Site site = lab.stranger();
    private final ProviderUser person = new ProviderUser();

    @ParameterizedTest
    @ValueSource(strings = {"none", "terse"})
    void someoneFromAnOpenDomainGetsAnAccountWithNoRightsAndKeepsIt(String quirk) {
        person.where("quirk", quirk);
        assertThat(Site.location(person.signOn(site, "/teams/new"), 303)).isEqualTo("/teams/new");
        person.claiming("email", Lab.newEmail());
        Site later = lab.stranger();
        assertThat(Site.location(person.signOn(later, "//other.example"), 303)).isEqualTo("/");

        assertThat(accountOf(later)).isEqualTo(accountOf(site));
        assertThat(administrator.get(accountOf(site)).toString())
                .contains("\"name\":\"Planner\"", "\"administrator\":false", "\"hasPassword\":false");
        assertThat(site.get("/teams/1").statusCode()).isEqualTo(404);
    }

    @Test
    void someoneOutsideTheOpenDomainsNeedsAnInvitationToTheirAddress() {
        assertThat(person.claiming("email_verified", false).refusal()).contains("has no account");
        person.claiming("email", Lab.newEmail()).claiming("email_verified", true);
        assertThat(person.refusal()).contains("has no account");
        Account owner = lab.newAccount("Owner");
        assertThat(person.refusal(403, new ProviderUser().invitationBy(owner))).contains("The invitation is for");

        String team = Site.location(person.signOn(site, person.invitationBy(owner)), 303);

        assertThat(owner.script().listed(team + "/members", "name")).containsExactly("Owner", "Planner");
    }

    @Test
    void aVerifiedAddressFindsTheAccountThatAnAdministratorMade() {
        Account user = lab.newAccount("User");
        person.claiming("email", user.email());
        assertThat(person.claiming("email_verified", false).refusal()).contains("is not connected");

        assertThat(accountOf(person.claiming("email_verified", true).signOn())).isEqualTo("/users/" + user.id());

        administrator.patch("/users/" + user.id(), "{'active': false}");
        assertThat(person.refusal()).contains("deactivated");
        assertThat(person.claiming("sub", "a later holder of the address").refusal())
                .contains("is not connected");
    }

    @Test
    void anAddressThatSomeoneOnlyClaimedMustBeConnectedFromInside() {
        Account owner = lab.newAccount("Owner");
        Site claimant = lab.stranger();
        claimant.choosePassword(person.invitationBy(owner), Lab.PASSWORD);
        assertThat(person.refusal()).contains("is not connected");

        Site.location(person.connect(claimant), 303);

        assertThat(accountOf(person.signOn())).isEqualTo(accountOf(claimant));
        assertThat(Site.parse(person.connect(owner.site()), 409).text()).contains("another account");
    }

    @Test
    void anAdministratorIsConnectedOnlyFromInsideEvenWithAnInvitation() {
        Account deputy = lab.newAccount("Deputy");
        administrator.patch("/users/" + deputy.id(), "{'administrator': true}");
        person.claiming("email", deputy.email());

        assertThat(person.refusal()).contains("never opens an administrator's account");
        assertThat(person.refusal(403, person.invitationBy(lab.newAccount("Owner"))))
                .contains("never opens an administrator's account");
        assertThat(person.claiming("email_verified", false).refusal())
                .as("a stranger does not learn who is one")
                .doesNotContain("administrator");

        Site.location(person.connect(deputy.site()), 303);
        assertThat(accountOf(person.signOn())).isEqualTo("/users/" + deputy.id());
    }

    @Test
    void anAdministratorWithoutAPasswordConnectsThroughAResetLink() {
        String path = addWithoutPassword(true);
        assertThat(person.refusal()).contains("reset link sets one");

        site.choosePassword(
                administrator.post(path + "/reset-links", "").get("url").asText(), Lab.PASSWORD);
        Site.location(person.connect(site), 303);

        assertThat(accountOf(person.signOn())).isEqualTo(path);
    }

    private String addWithoutPassword(boolean isAdministrator) {
        String body = "{'name': 'N', 'email': '%s', 'administrator': %s}".formatted(person.email(), isAdministrator);
        return "/users/" + administrator.post("/users", body).get("id");
    }

    @Test
    void anIdentityMatchedByAddressDoesNotBecomeAnAdministratorWithThePasswordsHolder() {
        Account user = lab.newAccount("User");
        String path = "/users/" + user.id();
        Site matched = person.claiming("email", user.email()).signOn();
        ProviderUser second = new ProviderUser().claiming("email", Lab.newEmail());
        Site.location(second.connect(matched), 303);
        assertThat(lab.administrator().site().page(path).select("#matched")).hasSize(1);

        administrator.patch(path, "{'administrator': true}");

        assertThat(matched.isSignedIn()).isFalse();
        user.script().refusal(401, "GET", "/me", "");
        assertThat(person.refusal()).contains("is not connected");
        assertThat(second.refusal()).contains("has no account");
        Site.location(person.connect(user.site()), 303);
        assertThat(accountOf(person.signOn())).isEqualTo(path);
    }

    @ParameterizedTest
    @ValueSource(strings = {"its only way in", "connected from inside"})
    void aNewAdministratorKeepsASignOnThatIs(String kind) {
        String path;
        if (kind.equals("its only way in")) {
            path = addWithoutPassword(false);
        } else {
            Account user = lab.newAccount("User");
            person.connect(user.site());
            path = "/users/" + user.id();
        }
        Site before = person.signOn();

        administrator.patch(path, "{'administrator': true}");

        assertThat(accountOf(before)).isEqualTo(path);
        assertThat(accountOf(person.signOn())).isEqualTo(path);
    }

    @ParameterizedTest
    @ValueSource(strings = {"forged", "unsigned"})
    void aTokenWithoutTheProvidersSignatureIsRefused(String quirk) {
        assertThat(person.where("quirk", quirk).refusal(502, "/")).contains("could not be trusted");
    }

    @ParameterizedTest
    @ValueSource(strings = {"iss", "aud", "nonce", "exp"})
    void aTokenForAnotherIssuerClientAttemptOrTimeIsRefused(String claim) {
        person.claiming(claim, claim.equals("exp") ? 1000 : "other");

        assertThat(person.refusal(502, "/")).contains("could not be trusted");
    }

    @Test
    void onlyTheBrowserThatBeganCanFinish() {
        String othersCallback = person.authorize(lab.stranger().get("/login/sso"));
        site.get("/login/sso");

        assertThat(Site.parse(site.get(othersCallback), 403).text()).contains("not begun in this browser");
        assertThat(site.isSignedIn()).isFalse();
    }
}
