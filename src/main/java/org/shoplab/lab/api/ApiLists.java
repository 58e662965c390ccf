package org.shoplab.lab.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import java.net.URLEncoder;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shoplab.engine.input.InputException;
import org.shoplab.lab.access.RequestOrigin;
import org.shoplab.lab.lists.ListQuery;
import org.shoplab.lab.lists.Listing;

/** Answers a request for a list. */
@RequestScoped
public class ApiLists {
    private final RoutingContext http;
    private final RequestOrigin origin;

    ApiLists(RoutingContext http, RequestOrigin origin) {
        this.http = http;
        this.origin = origin;
    }

    public <T> ApiList<T> answer(ListParameters parameters, Function<ListQuery, Listing<T>> search) {
        // Ignoring these would keep a script on the first page for ever.
        if (Stream.of("page", "offset").anyMatch(http.queryParams()::contains)) {
            throw new InputException("lists take no page or offset. Follow \"next\" in each answer.");
        }
        Listing<T> listing = search.apply(parameters.query());
        Long after = listing.continueAfter();
        return new ApiList<>(listing.items(), after == null ? null : urlAfter(after));
    }

    /** This request's URL, going on after another item. */
    public String urlAfter(long id) {
        String others = http.queryParams().entries().stream()
                .filter(parameter -> !parameter.getKey().equals("after"))
                .map(parameter -> URLEncoder.encode(parameter.getKey(), UTF_8) + "="
                        + URLEncoder.encode(parameter.getValue(), UTF_8) + "&")
                .collect(joining());
        return origin.url(http.normalizedPath() + "?" + others + "after=" + id);
    }
}
