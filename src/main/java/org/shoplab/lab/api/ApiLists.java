package org.shoplab.lab.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import java.net.URLEncoder;
import java.util.function.Function;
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
