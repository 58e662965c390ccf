package org.shoplab.lab.platform;

import io.quarkus.arc.Unremovable;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.vertx.http.HttpServer;
import jakarta.enterprise.context.ApplicationScoped;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Runs once Quarkus is up: prints the address, and waits for the signal to stop. */
@ApplicationScoped
@Unremovable
public class Server implements QuarkusApplication {
    private final HttpServer http;
    private final String host;

    Server(HttpServer http, @ConfigProperty(name = "quarkus.http.host") String host) {
        this.http = http;
        this.host = host;
    }

    @Override
    public int run(String... arguments) {
        String name = host.equals("0.0.0.0") || host.equals("::")
                ? "localhost"
                : host.contains(":") ? "[" + host + "]" : host;
        System.out.println("Shoplab is ready at http://%s:%s".formatted(name, http.getPort()));
        Quarkus.waitForExit();
        return 0;
    }
}
