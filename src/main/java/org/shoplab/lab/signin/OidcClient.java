package org.shoplab.lab.signin;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.ErrorObject;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientAuthentication;
import com.nimbusds.oauth2.sdk.auth.ClientAuthenticationMethod;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.ClientSecretPost;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.UserInfoRequest;
import com.nimbusds.openid.connect.sdk.UserInfoResponse;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.claims.UserInfo;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.token.OIDCTokens;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import jakarta.ws.rs.core.Response.Status;
import java.io.IOException;
import java.net.URI;
import java.text.ParseException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.platform.AccessSettings;

/**
 * OpenID Connect's authorization code flow with PKCE. It reads the provider's metadata and keys afresh each time, so a
 * provider that is down or has new keys needs no restart here.
 */
final class OidcClient {
    static final int TIMEOUT_MILLIS = 5000;
    private static final int MOST_KEY_BYTES = 1 << 20;

    private final AccessSettings.SingleSignOn settings;
    private final Discovery discovery;
    private final ClientID client;
    private final URI callback;

    OidcClient(AccessSettings.SingleSignOn settings, Discovery discovery, String callback) {
        this.discovery = discovery;
        this.settings = settings;
        this.callback = URI.create(callback);
        client = new ClientID(settings.clientId());
    }

    String authorizationUrl(SignOnAttempt attempt) {
        try {
            return new AuthenticationRequest.Builder(
                            ResponseType.CODE, new Scope("openid", "email", "profile"), client, callback)
                    .endpointURI(discovery.read(settings.issuer()).getAuthorizationEndpointURI())
                    .state(new State(attempt.state()))
                    .nonce(new Nonce(attempt.nonce()))
                    .codeChallenge(new CodeVerifier(attempt.codeVerifier()), CodeChallengeMethod.S256)
                    .build()
                    .toURI()
                    .toString();
        } catch (GeneralException | IOException failure) {
            throw unusable("begin", failure);
        }
    }

    Identity identify(SignOnAttempt attempt, String code) {
        try {
            OIDCProviderMetadata provider = discovery.read(settings.issuer());
            OIDCTokens tokens = exchange(provider, attempt, code);
            IDTokenClaimsSet claims = validator(provider).validate(tokens.getIDToken(), new Nonce(attempt.nonce()));
            return Identity.of(
                    provider.getIssuer().getValue(),
                    claims.getSubject().getValue(),
                    claims,
                    Identity.isCompleteIn(claims) ? null : userInfo(provider, tokens, claims));
        } catch (GeneralException | IOException | BadJOSEException | JOSEException | ParseException failure) {
            throw unusable("finish", failure);
        }
    }

    private OIDCTokens exchange(OIDCProviderMetadata provider, SignOnAttempt attempt, String code)
            throws GeneralException, IOException {
        List<ClientAuthenticationMethod> methods = provider.getTokenEndpointAuthMethods();
        Secret secret = new Secret(settings.clientSecret());
        ClientAuthentication login = methods == null || methods.contains(ClientAuthenticationMethod.CLIENT_SECRET_BASIC)
                ? new ClientSecretBasic(client, secret)
                : new ClientSecretPost(client, secret);
        AuthorizationCodeGrant grant = new AuthorizationCodeGrant(
                new AuthorizationCode(code), callback, new CodeVerifier(attempt.codeVerifier()));
        TokenResponse answer = OIDCTokenResponseParser.parse(
                send(new TokenRequest.Builder(provider.getTokenEndpointURI(), login, grant)
                        .build()
                        .toHTTPRequest()));
        if (answer instanceof OIDCTokenResponse success
                && success.getOIDCTokens().getIDToken() != null) {
            return success.getOIDCTokens();
        }
        throw new GeneralException("no ID token: "
                + (answer.indicatesSuccess()
                        ? "the answer had none"
                        : explain(answer.toErrorResponse().getErrorObject())));
    }

    private IDTokenValidator validator(OIDCProviderMetadata provider) throws IOException, ParseException {
        JWKSet keys = JWKSet.load(provider.getJWKSetURI().toURL(), TIMEOUT_MILLIS, TIMEOUT_MILLIS, MOST_KEY_BYTES);
        return new IDTokenValidator(
                provider.getIssuer(),
                client,
                new JWSVerificationKeySelector<SecurityContext>(
                        JWSAlgorithm.Family.SIGNATURE, new ImmutableJWKSet<>(keys)),
                null);
    }

    /** Someone who is already connected needs none of it, so a failure here does not end the sign-on. */
    private static @Nullable UserInfo userInfo(
            OIDCProviderMetadata provider, OIDCTokens tokens, IDTokenClaimsSet claims) {
        if (provider.getUserInfoEndpointURI() == null) {
            return null;
        }
        try {
            UserInfoResponse answer = UserInfoResponse.parse(send(
                    new UserInfoRequest(provider.getUserInfoEndpointURI(), tokens.getAccessToken()).toHTTPRequest()));
            if (!answer.indicatesSuccess()) {
                throw new GeneralException(explain(answer.toErrorResponse().getErrorObject()));
            }
            UserInfo user = answer.toSuccessResponse().getUserInfo();
            if (user == null || !user.getSubject().equals(claims.getSubject())) {
                throw new GeneralException("the answer is not plain JSON about the ID token's subject");
            }
            return user;
        } catch (GeneralException | IOException failure) {
            SignOnLog.failed("read UserInfo", failure.toString());
            return null;
        }
    }

    private static String explain(@Nullable ErrorObject error) {
        return error == null ? "no reason" : SignOnLog.explain(error.getCode(), error.getDescription());
    }

    private static HTTPResponse send(HTTPRequest request) throws IOException {
        request.setConnectTimeout(TIMEOUT_MILLIS);
        request.setReadTimeout(TIMEOUT_MILLIS);
        return request.send();
    }

    private Refusal unusable(String step, Exception failure) {
        SignOnLog.failed(step + " at " + settings.issuer(), failure.toString());
        return new Refusal(
                Status.BAD_GATEWAY,
                "The sign-on provider did not answer, or its answer could not be trusted. Try again, or sign in with a password. The server's log has the cause.");
    }
}
