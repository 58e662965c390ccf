package org.shoplab.lab.signin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shoplab.lab.signin.ProviderUser.accountOf;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Lab.Account;
import org.shoplab.testing.Script;
import org.shoplab.testing.Site;
import org.shoplab.testing.Sql;
import org.shoplab.testing.TestDatabase;

/** The lab is registered with Entra ID a second time, which gives everyone a new subject. */
@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class ReconnectionTest {
    private final Lab lab = Lab.underTest();
    private final Script administrator = lab.administrator().script();
    private final Site administratorsSite = lab.administrator().site();
    private final ProviderUser person = atEntra();

    private static ProviderUser atEntra() {
        return new ProviderUser()
                .where("quirk", "entra")
                .where("registration", "first")
                .claiming("xms_edov", true);
    }

    @Test
    void anAdministratorLetsOnePersonReconnectOnce() {
        String account = accountOf(person.signOn());
        ProviderUser bystander = atEntra();
        bystander.signOn();
        assertThat(person.where("registration", "second").refusal()).contains("to let you reconnect");
        assertThat(administratorsSite.page(account).select("form[action$=/reconnection]"))
                .hasSize(1);

        assertThat(administratorsSite
                        .page(Site.location(administratorsSite.post(account + "/reconnection"), 303))
                        .text())
                .contains("a new sign-on with its address replaces");

        assertThat(accountOf(person.where("registration", "first").signOn()))
                .as("the old one works until it is replaced")
                .isEqualTo(account);
        person.where("registration", "second");
        assertThat(person.claiming("xms_edov", false).refusal()).contains("does not vouch");
        assertThat(accountOf(person.claiming("xms_edov", true).signOn())).isEqualTo(account);
        assertThat(person.where("registration", "first").refusal()).contains("to let you reconnect");
        assertThat(bystander.where("registration", "second").refusal()).contains("to let you reconnect");
    }

    @Test
    void leaveToReconnectEndsAfterThirtyDaysOrOnBecomingAnAdministrator() {
        String account = accountOf(person.signOn());
        person.where("registration", "second");
        administrator.post(account + "/reconnection", "");
        Sql.run("update users set reconnect_until = reconnect_until - interval '30 days'");
        assertThat(person.refusal()).contains("to let you reconnect");

        administrator.post(account + "/reconnection", "");
        administrator.patch(account, "{'administrator': true}");

        assertThat(person.refusal()).contains("never opens an administrator's account");
        assertThat(administrator.refusal(409, "POST", account + "/reconnection", ""))
                .startsWith("An administrator's account is never");
    }

    @Test
    void everyoneReconnectsAtOnceButAdministratorsAndClaimedAddresses() {
        String account = accountOf(person.signOn());
        ProviderUser deputy = atEntra();
        String deputysAccount = accountOf(deputy.signOn());
        administrator.patch(deputysAccount, "{'administrator': true}");
        ProviderUser holder = atEntra();
        Site claimant = lab.stranger();
        claimant.choosePassword(holder.invitationBy(lab.newAccount("Owner")), Lab.PASSWORD);
        atEntra().connect(claimant);

        JsonNode outcome = administrator.post("/reconnections", "");

        assertThat(outcome.get("leftOut").valueStream().map(left -> "/users/" + left.get("id")))
                .contains(deputysAccount, accountOf(claimant))
                .doesNotContain(account);
        assertThat(accountOf(person.where("registration", "second").signOn())).isEqualTo(account);
        assertThat(deputy.where("registration", "second").refusal()).contains("is not connected");
        assertThat(holder.where("registration", "second").refusal()).contains("no administrator has vouched");
        assertThat(Site.parse(administratorsSite.post("/reconnections"), 200)
                        .expectFirst("#left-out li:has(a[href=" + deputysAccount + "])")
                        .text())
                .contains("an administrator, and needs a reset link");
    }

    @Test
    void anInvitedAccountThatNobodyVouchedForReconnectsAndLosesItsEarlierSessions() {
        Account owner = lab.newAccount("Owner");
        Site earlier = lab.stranger();
        Site.location(person.claiming("xms_edov", false).signOn(earlier, person.invitationBy(owner)), 303);
        String account = accountOf(earlier);
        Script token = new Script(
                lab,
                administrator
                        .post(account + "/tokens", "{'name': 'N'}")
                        .get("token")
                        .asText());
        person.where("registration", "second").claiming("xms_edov", true);
        assertThat(person.refusal()).contains("to let you reconnect");

        administrator.post(account + "/reconnection", "");

        assertThat(accountOf(person.signOn())).isEqualTo(account);
        assertThat(earlier.isSignedIn()).isFalse();
        token.refusal(401, "GET", "/me", "");
    }
}
