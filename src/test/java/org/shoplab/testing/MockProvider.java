package org.shoplab.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.text.ParseException;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shoplab.lab.credentials.Secrets;

/**
 * An OpenID Connect provider on loopback that asks nobody anything. A test adds {@code claims} to the authorization URL
 * to say who signs in, and {@code quirk} to make the provider misbehave or answer as a vendor documents:
 *
 * <ul>
 *   <li>{@code google} signs as Google's issuer. The claims pass as they are, {@code hd} or not.
 *   <li>{@code entra} never sends {@code email_verified}, has {@code xms_edov} only in the ID token, and gives each
 *       {@code registration} of the application its own subjects.
 *   <li>{@code okta} leaves {@code email_verified} out of the ID token, and has it in UserInfo.
 * </ul>
 *
 * <p>{@code userinfo} replaces that endpoint's answer, and {@code description} is the text of any error.
 */
public final class MockProvider implements AutoCloseable {
    public static final String OPEN_DOMAIN = "plant.example";
    public static final String GOOGLE = "https://accounts.google.com";
    private static final String CLIENT = "shoplab";
    private static final String SECRET = "client-secret";
    private static final String USUAL_CLAIMS = "{\"sub\": \"usual\", \"email\": \"planner@" + OPEN_DOMAIN
            + "\", \"email_verified\": true, \"name\": \"Planner\"}";

    private final RSAKey key = newKey();
    private final Map<String, Map<String, String>> requestsByCode = new ConcurrentHashMap<>();
    private final Map<String, String> userInfoByToken = new ConcurrentHashMap<>();
    private final HttpServer server;

    public MockProvider() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        server.createContext(
                "/.well-known/openid-configuration", exchange -> answer(exchange, 200, discovery(issuer(), issuer())));
        server.createContext("/keys", exchange -> answer(exchange, 200, new JWKSet(key).toString()));
        server.createContext("/authorize", this::authorize);
        server.createContext("/token", this::issueToken);
        server.createContext("/userinfo", this::describeUser);
        server.start();
    }

    /** The discovery document of the mock at this address, under any issuer's name. */
    public static String discovery(String issuer, String address) {
        return """
                {"issuer": "%s", "authorization_endpoint": "@/authorize", "token_endpoint": "@/token", "jwks_uri": "@/keys",
                 "userinfo_endpoint": "@/userinfo", "subject_types_supported": ["public"]}
                """.formatted(issuer).replace("@", address);
    }

    public static Map<String, String> settings(String issuer) {
        return Map.of(
                "SHOPLAB_OIDC_ISSUER",
                issuer,
                "SHOPLAB_OIDC_CLIENT_ID",
                CLIENT,
                "SHOPLAB_OIDC_CLIENT_SECRET",
                SECRET,
                "SHOPLAB_OIDC_DOMAINS",
                OPEN_DOMAIN);
    }

    public String issuer() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private void authorize(HttpExchange exchange) throws IOException {
        Map<String, String> request = parameters(exchange.getRequestURI().getRawQuery());
        String code = UUID.randomUUID().toString();
        requestsByCode.put(code, request);
        String outcome = "denies".equals(request.get("quirk"))
                ? "error=access_denied&error_description="
                        + URLEncoder.encode(request.getOrDefault("description", ""), UTF_8)
                : "code=" + code;
        exchange.getResponseHeaders()
                .add("Location", request.get("redirect_uri") + "?state=" + request.get("state") + "&" + outcome);
        answer(exchange, 302, "{}");
    }

    private void issueToken(HttpExchange exchange) throws IOException {
        Map<String, String> form =
                parameters(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        Map<String, String> request = requestsByCode.remove(form.get("code"));
        String login = "Basic " + Base64.getEncoder().encodeToString((CLIENT + ":" + SECRET).getBytes(UTF_8));
        if (request == null
                || !login.equals(exchange.getRequestHeaders().getFirst("Authorization"))
                || !request.get("redirect_uri").equals(form.get("redirect_uri"))
                || !request.get("code_challenge").equals(Secrets.hash(form.get("code_verifier")))) {
            answer(exchange, 400, "{\"error\": \"invalid_grant\"}");
            return;
        }
        if ("expired-secret".equals(request.get("quirk"))) {
            answer(
                    exchange,
                    401,
                    Script.json(Map.of("error", "invalid_client", "error_description", request.get("description"))));
            return;
        }
        try {
            JWTClaimsSet claims = claims(request);
            String token = UUID.randomUUID().toString();
            userInfoByToken.put(
                    token,
                    request.getOrDefault(
                            "userinfo",
                            new JWTClaimsSet.Builder(claims)
                                    .claim("xms_edov", null)
                                    .build()
                                    .toString()));
            answer(
                    exchange,
                    200,
                    Script.json(Map.of(
                            "token_type", "Bearer", "access_token", token, "id_token", idToken(request, claims))));
        } catch (ParseException | JOSEException failure) {
            throw new IOException(failure);
        }
    }

    private static JWTClaimsSet claims(Map<String, String> request) throws ParseException {
        JWTClaimsSet claims = JWTClaimsSet.parse(request.getOrDefault("claims", USUAL_CLAIMS));
        if (!"entra".equals(request.get("quirk"))) {
            return claims;
        }
        return new JWTClaimsSet.Builder(claims)
                .subject(Secrets.hash(request.get("registration") + claims.getSubject()))
                .claim("email_verified", null)
                .build();
    }

    private void describeUser(HttpExchange exchange) throws IOException {
        String token = exchange.getRequestHeaders().getFirst("Authorization").substring("Bearer ".length());
        answer(exchange, 200, userInfoByToken.get(token));
    }

    private String idToken(Map<String, String> request, JWTClaimsSet claims) throws JOSEException {
        long now = Instant.now().getEpochSecond();
        String quirk = request.getOrDefault("quirk", "");
        JWTClaimsSet.Builder token = new JWTClaimsSet.Builder()
                .issuer(quirk.equals("google") ? GOOGLE : issuer())
                .audience(CLIENT)
                .claim("iat", now)
                .claim("exp", now + 300)
                .claim("nonce", request.get("nonce"));
        claims.getClaims().forEach(token::claim);
        if (quirk.equals("okta")) {
            token.claim("email_verified", null);
        }
        if (quirk.equals("unsigned")) {
            return new PlainJWT(token.build()).serialize();
        }
        if (quirk.equals("terse")) {
            token.claim("email", null);
        }
        SignedJWT signed = new SignedJWT(new JWSHeader(JWSAlgorithm.RS256), token.build());
        signed.sign(new RSASSASigner(quirk.equals("forged") ? newKey() : key));
        return signed.serialize();
    }

    private static RSAKey newKey() {
        try {
            return new RSAKeyGenerator(2048).generate();
        } catch (JOSEException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static Map<String, String> parameters(String encoded) {
        return Stream.of(encoded.split("&"))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
    }

    private static void answer(HttpExchange exchange, int status, String json) throws IOException {
        try (exchange) {
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(json.getBytes(UTF_8));
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
