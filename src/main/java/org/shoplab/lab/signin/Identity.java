package org.shoplab.lab.signin;

import com.nimbusds.openid.connect.sdk.claims.ClaimsSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.credentials.Emails;

/**
 * Who the provider says someone is. The issuer and the subject together identify them; the address may change.
 *
 * @param email in its one spelling, but not checked
 * @param doubt why the provider's word does not show that the address is theirs; absent if it does
 */
record Identity(
        String issuer,
        String subject,
        @Nullable String email,
        @Nullable String doubt,
        @Nullable String name) {
    private static final String GOOGLE = "https://accounts.google.com";
    private static final Set<String> GMAIL = Set.of("gmail.com", "googlemail.com");
    private static final String EMAIL = "email";
    private static final String VERIFIED = "email_verified";

    /** Entra ID's optional claim that the owner of the address's domain is verified. It sends no email_verified. */
    private static final String DOMAIN_VERIFIED = "xms_edov";

    /** Some providers send these claims as text. */
    private static final Set<String> YES = Set.of("true", "1");

    /** Whether these claims give an address, and say if it is verified. Okta's ID token has only the address. */
    static boolean isCompleteIn(ClaimsSet claims) {
        return claims.getStringClaim(EMAIL) != null
                && (claims.getClaim(VERIFIED) != null || claims.getClaim(DOMAIN_VERIFIED) != null);
    }

    /** The address and the word on it come from the same answer, so that neither is taken for another's. */
    static Identity of(String issuer, String subject, ClaimsSet token, @Nullable ClaimsSet userInfo) {
        ClaimsSet source = userInfo != null && userInfo.getStringClaim(EMAIL) != null ? userInfo : token;
        String given = source.getStringClaim(EMAIL);
        String email = given == null ? null : Emails.normalised(given);
        String name = source.getStringClaim("name");
        return new Identity(
                issuer,
                subject,
                email,
                doubt(issuer, email, source),
                name == null ? token.getStringClaim("name") : name);
    }

    private static @Nullable String doubt(String issuer, @Nullable String email, ClaimsSet claims) {
        if (email == null) {
            return "it sent no email claim";
        }
        String claim = claims.getClaim(VERIFIED) == null ? DOMAIN_VERIFIED : VERIFIED;
        Object answer = claims.getClaim(claim);
        if (answer == null) {
            return "it sent neither email_verified nor xms_edov, which Entra ID sends only as an optional claim";
        }
        if (!YES.contains(answer.toString())) {
            return claim + " is not true";
        }
        // Anyone can open a Google account under an outside address, and it stays verified when that changes hands.
        String workspace = claims.getStringClaim("hd");
        if (issuer.equals(GOOGLE)
                && (workspace == null || workspace.isBlank())
                && !GMAIL.contains(Emails.domain(email))) {
            return "it is no Gmail address, and Google sent no hd claim";
        }
        return null;
    }

    boolean vouchesFor(String address) {
        return doubt == null && address.equals(email);
    }

    String key() {
        return issuer + " " + subject;
    }
}
