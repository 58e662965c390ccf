package org.shoplab.lab.platform;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.arc.Unremovable;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.vertx.http.HttpServer;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Runs once Quarkus is up: prints the address, and waits for the signal to stop. */
@ApplicationScoped
@Unremovable
public class Server implements QuarkusApplication {
    /**
     * Lets other parts of the lab tell the operator something, below the line that says it is ready.
     *
     * @param address what links start with
     * @param administratorToRecover the address given to {@code --recover-admin}
     */
    public record Ready(String address, @Nullable String administratorToRecover, Consumer<String> announce) {}

    private final HttpServer http;
    private final String host;
    private final AccessSettings settings;
    private final Event<Ready> ready;

    Server(
            HttpServer http,
            @ConfigProperty(name = "quarkus.http.host") String host,
            AccessSettings settings,
            Event<Ready> ready) {
        this.http = http;
        this.host = host;
        this.settings = settings;
        this.ready = ready;
    }

    /** The one argument, if there is any, is the administrator to recover. */
    @Override
    public int run(String... arguments) {

        StringJoiner lines = new StringJoiner(System.lineSeparator()).add("Shoplab is ready at " + address());
        ready.fire(new Ready(url(""), arguments.length == 0 ? null : arguments[0], lines::add));
        System.out.println(lines);
        Quarkus.waitForExit();
        return 0;
    }

    /** A full URL, for a link that answers no request. */
    public String url(String path) {
        return requireNonNullElse(settings.publicUrl(), address()) + path;
    }

    private String address() {
        String name = host.equals("0.0.0.0") || host.equals("::")
                ? "localhost"
                : host.contains(":") ? "[" + host + "]" : host;
        return "http://%s:%s".formatted(name, http.getPort());
    }
}
