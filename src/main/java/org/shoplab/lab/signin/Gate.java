package org.shoplab.lab.signin;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.Response.Status;
import java.net.URI;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jboss.resteasy.reactive.server.WithFormRead;
import org.shoplab.lab.access.Open;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.access.SessionCookie;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.accounts.SessionService;
import org.shoplab.lab.accounts.TokenService;
import org.shoplab.lab.accounts.User;
import org.shoplab.lab.platform.AccessSettings;
import org.shoplab.lab.teams.TeamService;
import org.shoplab.lab.web.Failures;
import org.shoplab.lab.web.FormReader;
import org.shoplab.lab.web.Pages;
import org.shoplab.lab.web.Submission;

/** Stands before every route. Pages know only the session cookie, and the API only tokens. */
public class Gate {
    private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(.+)");
    private static final Set<String> READING = Set.of(HttpMethod.GET, HttpMethod.HEAD);

    private final Visitor visitor;
    private final SessionService sessions;
    private final TokenService tokens;
    private final TeamService teams;
    private final SessionCookie cookie;
    private final Submission submission;
    private final AccessSettings settings;

    Gate(
            Visitor visitor,
            SessionService sessions,
            TokenService tokens,
            TeamService teams,
            SessionCookie cookie,
            Submission submission,
            AccessSettings settings) {
        this.visitor = visitor;
        this.sessions = sessions;
        this.tokens = tokens;
        this.teams = teams;
        this.cookie = cookie;
        this.submission = submission;
        this.settings = settings;
    }

    /** Runs before the body is read, so that a stranger's upload is never stored. */
    @ServerRequestFilter(priority = Priorities.AUTHENTICATION)
    Optional<Response> admit(ContainerRequestContext request, ResourceInfo route) {
        boolean isForApi = Failures.isForApi(request.getUriInfo());
        QuarkusTransaction.requiringNew()
                .run(() -> visitor.identifyBy(
                        () -> (isForApi ? tokenHolder(request) : sessions.user()).ifPresent(teams::admit)));
        if (visitor.isSignedIn() || isOpen(route)) {
            return Optional.empty();
        }
        if (isForApi) {
            throw new Refusal(
                    Status.UNAUTHORIZED,
                    "The token is missing, wrong or revoked. Send one as \"Authorization: Bearer TOKEN\".");
        }
        return isPlainForm(request) ? Optional.empty() : Optional.of(askToSignIn(request));
    }

    /** It holds no upload, so {@link #admitForm} can read it before turning it away. */
    private static boolean isPlainForm(ContainerRequestContext request) {
        return !isReading(request)
                && requireNonNullElse(request.getHeaderString(HttpHeaders.CONTENT_TYPE), "")
                        .startsWith(MediaType.APPLICATION_FORM_URLENCODED);
    }

    private static Response askToSignIn(ContainerRequestContext request) {
        // A page that is already open stays, with whatever has been typed into it, and shows a notice.
        if (request.getHeaderString(Pages.HTMX) != null) {
            return Response.status(Status.UNAUTHORIZED).build();
        }
        URI wanted = request.getUriInfo().getRequestUri();
        String next = wanted.getRawPath() + (wanted.getRawQuery() == null ? "" : "?" + wanted.getRawQuery());
        return Pages.seeOther(Destination.of(isReading(request) ? next : null).via("/login"));
    }

    private Optional<User> tokenHolder(ContainerRequestContext request) {
        Matcher bearer = BEARER.matcher(requireNonNullElse(request.getHeaderString(HttpHeaders.AUTHORIZATION), ""));
        return bearer.matches() ? tokens.user(bearer.group(1).strip()) : Optional.empty();
    }

    private static boolean isOpen(ResourceInfo route) {
        return route.getResourceClass().isAnnotationPresent(Open.class)
                || route.getResourceMethod().isAnnotationPresent(Open.class);
    }

    /** Whatever its content type, and the sign-in form too, a change through a page must carry the form's token. */
    @WithFormRead
    @ServerRequestFilter(priority = Priorities.AUTHORIZATION)
    Optional<Response> admitForm(ContainerRequestContext request, ResourceInfo route) {
        if (isReading(request) || Failures.isForApi(request.getUriInfo())) {
            return Optional.empty();
        }
        URI address = request.getUriInfo().getRequestUri();
        String token = FormReader.submitted().text("csrf");
        boolean isAdmitted = visitor.isSignedIn() || isOpen(route);
        if (isAdmitted && cookie.accepts(token)) {
            return submission.begin(address);
        }
        // A form that signs in or out, or changes the password, has itself outdated the second sending of it.
        Optional<Response> earlier = submission.earlierAnswer(address, cookies -> cookie.wasChangedBy(cookies, token));
        if (earlier.isEmpty() && isAdmitted) {
            throw Refusal.forbidden(
                    "The form is out of date or came from another site, so nothing was changed. Go back, reload the page and try again.");
        }
        return earlier.or(() -> Optional.of(askToSignIn(request)));
    }

    /** First of all response filters, before a redirect is rewritten for htmx or a template is rendered. */
    @ServerResponseFilter(priority = Integer.MAX_VALUE)
    void keepTheFormsAnswer(ContainerRequestContext request, ContainerResponseContext response) {
        if (!isReading(request)) {
            submission.end(response);
        }
    }

    private static boolean isReading(ContainerRequestContext request) {
        return READING.contains(request.getMethod());
    }

    @ServerResponseFilter
    void keepPrivate(ContainerResponseContext response) {
        response.getHeaders().putSingle(HttpHeaders.CACHE_CONTROL, "no-store");
        response.getHeaders().putSingle("X-Robots-Tag", "noindex");
        if (settings.isHttps()) {
            response.getHeaders().putSingle("Strict-Transport-Security", "max-age=31536000");
        }
    }
}
