package org.shoplab.lab.web;

import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.access.Cookies;
import org.shoplab.lab.credentials.Secrets;

/** The form that this request posts. If it is sent twice, as by a double click, it acts once and both get one answer. */
@RequestScoped
@Named
public class Submission {
    private final SubmissionStore store;
    private final Cookies cookies;
    private final RoutingContext http;
    private SubmissionStore.@Nullable Claim claim;

    Submission(SubmissionStore store, Cookies cookies, RoutingContext http) {
        this.store = store;
        this.cookies = cookies;
        this.http = http;
    }

    /** Each copy of a form that a page shows gets its own, so that loading it again lets it act again. */
    public String newFormId() {
        return Secrets.create();
    }

    /** The answer that the form has had before. If there is none, this request must carry it out, and then {@link #end}. */
    public Optional<Response> begin(URI address) {
        // A second click closes the first one's connection, at which Quarkus would skip the filter that calls end.
        http.response().closeHandler(null);
        if (http.response().closed()) {
            return Optional.of(Response.status(Response.Status.REQUEST_TIMEOUT).build());
        }
        Optional<String> digest = FormDigest.ofThisRequest(address);
        while (digest.isPresent() && claim == null) {
            claim = store.claim(digest.get()).orElse(null);
            Optional<FormAnswer> earlier = claim == null ? store.awaitAnswer(digest.get()) : Optional.empty();
            if (earlier.isPresent()) {
                return earlier.map(this::repeat);
            }
        }
        return Optional.empty();
    }

    /** For a request that may not act: the answer that the form has had before, if its cookies pass the test. */
    public Optional<Response> earlierAnswer(URI address, Predicate<List<Cookies.Written>> test) {
        return FormDigest.ofThisRequest(address)
                .flatMap(store::awaitAnswer)
                .filter(answer -> test.test(answer.cookies()))
                .map(this::repeat);
    }

    private Response repeat(FormAnswer answer) {
        answer.cookies().forEach(cookies::write);
        return answer.response();
    }

    public void end(ContainerResponseContext response) {
        if (claim != null) {
            FormAnswer.of(response, cookies.written()).ifPresentOrElse(claim::keep, claim::release);
        }
    }

    /** A request that never came to an answer must not hold its form for ever. */
    @PreDestroy
    void abandon() {
        if (claim != null) {
            claim.abandon();
        }
    }
}
