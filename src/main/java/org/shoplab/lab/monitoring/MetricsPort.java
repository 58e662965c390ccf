package org.shoplab.lab.monitoring;

import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.health.SmallRyeHealth;
import io.smallrye.health.SmallRyeHealthReporter;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServer;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Serves metrics and probes on a port of their own, so that no proxy in front of the pages can expose the metrics. */
@Singleton
class MetricsPort {
    private static final Logger LOG = Logger.getLogger(MetricsPort.class);

    @Produces
    @Singleton
    static PrometheusMeterRegistry meters() {
        return new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    }

    /** Last, so that a probe never finds a process ready that is still starting. */
    void open(
            @Observes @Priority(Integer.MAX_VALUE) StartupEvent event,
            Vertx vertx,
            PrometheusMeterRegistry meters,
            SmallRyeHealthReporter health,
            @ConfigProperty(name = "quarkus.http.host") String host,
            @ConfigProperty(name = "shoplab.metrics-port") Optional<Integer> port) {
        if (port.isEmpty()) {
            return;
        }
        new JvmMemoryMetrics().bindTo(meters);
        new ProcessorMetrics().bindTo(meters);
        Router routes = Router.router(vertx);
        routes.get("/q/metrics")
                .blockingHandler(
                        request -> request.response()
                                .putHeader("Content-Type", "text/plain; version=0.0.4; charset=utf-8")
                                .end(meters.scrape()),
                        /* ordered= */ false);
        routes.get("/q/health/live")
                .blockingHandler(request -> report(request, health.getLiveness()), /* ordered= */ false);
        routes.get("/q/health/ready")
                .blockingHandler(request -> report(request, health.getReadiness()), /* ordered= */ false);
        HttpServer server = vertx.createHttpServer()
                .requestHandler(routes)
                .listen(port.get(), host)
                .toCompletionStage()
                .toCompletableFuture()
                .join();
        LOG.infof("Metrics and probes are on port %d", server.actualPort());
    }

    private static void report(RoutingContext request, SmallRyeHealth health) {
        request.response()
                .setStatusCode(health.isDown() ? 503 : 200)
                .putHeader("Content-Type", "application/json")
                .end(health.getPayload().toString());
    }
}
