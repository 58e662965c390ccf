package org.shoplab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.ContainerPort;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.Probe;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.ServicePort;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import io.fabric8.kubernetes.api.model.autoscaling.v2.HorizontalPodAutoscaler;
import io.fabric8.kubernetes.api.model.networking.v1.Ingress;
import io.fabric8.kubernetes.api.model.networking.v1.IngressRule;
import io.fabric8.kubernetes.api.model.networking.v1.IngressServiceBackend;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import io.fabric8.kubernetes.client.KubernetesClientException;
import io.restassured.RestAssured;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.lab.platform.Settings;
import org.shoplab.testing.Cluster;
import org.shoplab.testing.ExternalDatabase;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Manifests;
import org.shoplab.testing.Site;

/** Holds the manifests against each other, and against the packaged jar run as their containers would run it. */
class KubernetesIT {
    private static final Map<String, String> PORT_SETTINGS =
            Map.of("http", "SHOPLAB_PORT", "metrics", "SHOPLAB_METRICS_PORT");
    private static Manifests base;
    private static Manifests trial;
    private static Secret secret;

    @BeforeAll
    static void read() throws IOException {
        base = Manifests.of(Path.of("k8s/base"));
        trial = Manifests.of(Path.of("k8s/trial"));
        secret = (Secret) Manifests.read(Files.readString(Path.of("k8s/secret.example.yaml")))
                .get(0);
    }

    private static PodTemplateSpec pod(String deployment) {
        return base.named(Deployment.class, deployment).getSpec().getTemplate();
    }

    private static Map<String, String> environment(Manifests manifests, Container container) {
        Map<String, String> variables = new HashMap<>(manifests.literals());
        variables.putAll(secret.getStringData());
        container.getEnv().forEach(variable -> variables.put(variable.getName(), variable.getValue()));
        variables.put("SHOPLAB_ADMIN_PASSWORD", Lab.PASSWORD);
        return variables;
    }

    @ParameterizedTest
    @CsvSource({
        "livenessProbe, livelinessProbe",
        "replicas: 2, replicas: two",
        "'value: \"0\"', 'value: 0'",
        "apps/v1, apps/v9",
        "'args: [serve]', 'name: again'"
    })
    void theParserRefusesASlip(String right, String wrong) throws IOException {
        String web = Files.readString(Path.of("k8s/base/web.yaml"));

        assertThatThrownBy(() -> Manifests.read(web.replace(right, wrong)))
                .isInstanceOfAny(AssertionError.class, IOException.class, KubernetesClientException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"shoplab-web", "shoplab-worker"})
    void aPodsSettingsAreAllReadAndItsPortsAreTheirs(String deployment) throws IOException {
        PodTemplateSpec pod = pod(deployment);
        Container container = pod.getSpec().getContainers().get(0);
        for (Manifests manifests : List.of(base, trial)) {
            Map<String, String> variables = environment(manifests, container);
            Set<Object> read = new HashSet<>();
            Settings.from(new HashMap<>(variables) {
                @Override
                public String get(Object name) {
                    read.add(name);
                    return super.get(name);
                }
            });
            assertThat(read).containsAll(variables.keySet());
            for (ContainerPort port : container.getPorts()) {
                assertThat(variables)
                        .containsEntry(
                                PORT_SETTINGS.get(port.getName()),
                                port.getContainerPort().toString());
            }
        }
        assertThat(container.getEnvFrom().get(1).getSecretRef().getName())
                .isEqualTo(secret.getMetadata().getName());
        assertThat(pod.getMetadata().getAnnotations())
                .containsEntry("prometheus.io/port", base.literals().get("SHOPLAB_METRICS_PORT"));
        assertThat(pod.getMetadata().getLabels())
                .isEqualTo(base.named(Deployment.class, deployment)
                        .getSpec()
                        .getSelector()
                        .getMatchLabels());
        assertThat(pod.getSpec().getEnableServiceLinks()).isFalse();
        assertThat(container.getResources().getRequests()).containsKeys("cpu", "memory");
        assertThat(Files.readAllLines(Path.of("k8s/Dockerfile")))
                .contains("USER " + pod.getSpec().getSecurityContext().getRunAsUser())
                .doesNotContain("USER 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"shoplab-web", "shoplab-worker"})
    void theJarAnswersAPodsProbesAndScrapes(String deployment, @TempDir Path folder) throws IOException, SQLException {
        Container container = pod(deployment).getSpec().getContainers().get(0);
        try (Cluster cluster = new Cluster(folder)) {
            Map<String, String> variables = environment(base, container);
            variables.putAll(cluster.database().settings("SHOPLAB_HOST", "127.0.0.1"));
            for (String setting : PORT_SETTINGS.values()) {
                variables.put(setting, Integer.toString(ExternalDatabase.freePort()));
            }
            cluster.start(variables, container.getArgs().toArray(String[]::new));
            BinaryOperator<String> url =
                    (port, path) -> "http://127.0.0.1:" + variables.get(PORT_SETTINGS.get(port)) + path;

            for (Probe probe :
                    List.of(container.getStartupProbe(), container.getLivenessProbe(), container.getReadinessProbe())) {
                String port = probe.getHttpGet().getPort().getStrVal();
                assertThat(container.getPorts()).map(ContainerPort::getName).contains(port);
                await().atMost(Site.PATIENCE)
                        .ignoreExceptions()
                        .until(() -> RestAssured.get(
                                        url.apply(port, probe.getHttpGet().getPath()))
                                .asString()
                                .contains("\"UP\""));
            }
            assertThat(RestAssured.get(url.apply(
                                    "metrics",
                                    pod(deployment)
                                            .getMetadata()
                                            .getAnnotations()
                                            .get("prometheus.io/path")))
                            .asString())
                    .contains("shoplab_queue_depth 0");
        }
    }

    @Test
    void theIngressReachesThePagesAndNotTheMetrics() {
        IngressRule rule =
                base.named(Ingress.class, "shoplab").getSpec().getRules().get(0);
        IngressServiceBackend backend =
                rule.getHttp().getPaths().get(0).getBackend().getService();
        Service service = base.named(Service.class, backend.getName());

        assertThat(base.literals()).containsEntry("SHOPLAB_URL", "https://" + rule.getHost());
        assertThat(service.getSpec().getSelector())
                .isEqualTo(pod("shoplab-web").getMetadata().getLabels());
        assertThat(service.getSpec().getPorts())
                .map(ServicePort::getName)
                .containsExactly(backend.getPort().getName());
        assertThat(service.getSpec().getPorts().get(0).getTargetPort().getStrVal())
                .isEqualTo("http");
    }

    @Test
    void theBudgetAndTheAutoscalerNameTheirPods() {
        assertThat(base.named(PodDisruptionBudget.class, "shoplab-web")
                        .getSpec()
                        .getSelector()
                        .getMatchLabels())
                .isEqualTo(pod("shoplab-web").getMetadata().getLabels());
        String scaled = base.named(HorizontalPodAutoscaler.class, "shoplab-worker")
                .getSpec()
                .getScaleTargetRef()
                .getName();
        assertThat(base.named(Deployment.class, scaled).getSpec().getReplicas())
                .as("which each apply would set again")
                .isNull();
    }

    @Test
    void theTrialsDatabaseIsTheOneThatItsLabNames() {
        URI url = URI.create(trial.literals().get("SHOPLAB_DB_URL").replace("jdbc:", ""));
        Service service = trial.named(Service.class, url.getHost());
        PodTemplateSpec pod =
                trial.named(StatefulSet.class, "postgres").getSpec().getTemplate();

        assertThat(service.getSpec().getPorts().get(0).getPort()).isEqualTo(url.getPort());
        assertThat(service.getSpec().getSelector()).isEqualTo(pod.getMetadata().getLabels());
        assertThat(pod.getSpec().getContainers().get(0).getEnv())
                .map(variable -> variable.getName() + "="
                        + (variable.getValueFrom() == null
                                ? variable.getValue()
                                : variable.getValueFrom().getSecretKeyRef().getKey()))
                .contains(
                        "POSTGRES_DB=" + url.getPath().substring(1),
                        "POSTGRES_USER=SHOPLAB_DB_USER",
                        "POSTGRES_PASSWORD=SHOPLAB_DB_PASSWORD");
    }
}
