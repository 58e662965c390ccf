package org.shoplab.lab.access;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shoplab.lab.platform.AccessSettings;

/** The lab's cookies: hidden from scripts, not sent with other sites' posts, and kept to HTTPS where there is any. */
@RequestScoped
public class Cookies {
    /** A cookie that an answer sets. An empty value removes it. */
    public record Written(String name, String value, long seconds) {}

    private final List<Written> written = new ArrayList<>();
    private final RoutingContext http;
    private final RequestOrigin origin;
    private final String prefix;

    Cookies(RoutingContext http, RequestOrigin origin, AccessSettings settings) {
        this.http = http;
        this.origin = origin;
        // Browsers let no other host, not even a sibling, set a cookie with this prefix.
        prefix = settings.isHttps() ? "__Host-shoplab-" : "shoplab-";
    }

    /** What the browser sent, or what this request has since written. */
    public Optional<String> read(String name) {
        return Optional.ofNullable(http.<String>get(prefix + name))
                .or(() -> Optional.ofNullable(http.request().getCookie(prefix + name))
                        .map(Cookie::getValue))
                .filter(value -> !value.isEmpty());
    }

    public void write(String name, String value, Duration life) {
        write(new Written(name, value, life.toSeconds()));
    }

    public void write(Written cookie) {
        written.add(cookie);
        http.put(prefix + cookie.name(), cookie.value());
        http.response()
                .addCookie(Cookie.cookie(prefix + cookie.name(), cookie.value())
                        .setPath("/")
                        .setMaxAge(cookie.seconds())
                        .setHttpOnly(true)
                        .setSameSite(CookieSameSite.LAX)
                        .setSecure(origin.isHttps()));
    }

    /** By this request, so far. */
    public List<Written> written() {
        return List.copyOf(written);
    }

    public void remove(String name) {
        write(name, "", Duration.ZERO);
    }
}
