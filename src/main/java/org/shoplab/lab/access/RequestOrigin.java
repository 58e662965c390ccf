package org.shoplab.lab.access;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shoplab.lab.platform.AccessSettings;

/** Where a request came from and was sent to, seen through any proxies. */
@RequestScoped
public class RequestOrigin {
    private static final Pattern FORWARDED_HTTPS = Pattern.compile("(?i)proto=\"?https");

    private final RoutingContext http;
    private final AccessSettings settings;

    RequestOrigin(RoutingContext http, AccessSettings settings) {
        this.http = http;
        this.settings = settings;
    }

    /** Any sender is believed: a false claim of HTTPS can only cost the sender its own cookie. */
    public boolean isHttps() {
        return settings.isHttps()
                || headers("X-Forwarded-Proto").startsWith("https")
                || FORWARDED_HTTPS.matcher(headers("Forwarded")).find();
    }

    /** A full URL, for a link that will be used outside this browser. */
    public String url(String path) {
        String configured = settings.publicUrl();
        return configured != null
                ? configured + path
                : (isHttps() ? "https://" : "http://") + http.request().authority() + path;
    }

    /** The client's address. Only the entries that our own proxies added can be believed, and they are the last. */
    public String client() {
        List<String> hops = Stream.of(headers("X-Forwarded-For").split(",", -1))
                .map(String::strip)
                .filter(hop -> !hop.isEmpty())
                .toList();
        return settings.proxies() == 0 || hops.size() < settings.proxies()
                ? http.request().remoteAddress().hostAddress()
                // Some proxies add the client's port, which changes with each connection.
                : hops.get(hops.size() - settings.proxies()).replaceFirst("^([\\d.]+|\\[.*]):\\d+$", "$1");
    }

    private String headers(String name) {
        return String.join(",", http.request().headers().getAll(name));
    }
}
