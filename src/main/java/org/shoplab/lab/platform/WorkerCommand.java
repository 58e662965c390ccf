package org.shoplab.lab.platform;

import io.quarkus.arc.Unremovable;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.Callable;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import picocli.CommandLine.Command;

/** Runs workers alone. It leaves {@code SHOPLAB_PORT} free, so any number can share a machine and its settings. */
@Command(
        name = "worker",
        description = "Run workers for a lab on an external database, and serve no pages.",
        footer = {
            "",
            "Settings, from the environment:",
            "  SHOPLAB_DB_URL        The lab's PostgreSQL, with SHOPLAB_DB_USER and SHOPLAB_DB_PASSWORD.",
            "  SHOPLAB_WORKERS       Simulation threads. Default: the number of cores.",
            "  SHOPLAB_METRICS_PORT  A port on SHOPLAB_HOST, for Prometheus and probes. Default: none."
        })
public final class WorkerCommand implements Callable<Integer> {
    /** Runs once Quarkus, and with it the workers, are up. */
    @ApplicationScoped
    @Unremovable
    public static class Application implements QuarkusApplication {
        private final int threads;

        Application(@ConfigProperty(name = "shoplab.worker-threads") int threads) {
            this.threads = threads;
        }

        @Override
        public int run(String... arguments) {
            System.out.println("Shoplab is working with " + Words.count(threads, "thread"));
            Quarkus.waitForExit();
            return 0;
        }
    }

    @Override
    public Integer call() {
        Settings settings = Settings.from(System.getenv());
        Database database = settings.externalDatabase();
        if (database == null) {
            throw new InputException(
                    "a worker needs SHOPLAB_DB_URL. The embedded database serves only the process that holds it.");
        }
        if (settings.workers() == 0) {
            throw new InputException(
                    "SHOPLAB_WORKERS is 0, so this worker would do nothing. Set it to 1 or more, or leave it unset.");
        }
        Launch.checkMetricsPort(settings);
        return Launch.run(Application.class, Launch.configurationFor(database, settings, false));
    }
}
