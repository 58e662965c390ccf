package org.shoplab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoplab.testing.ExternalDatabase;
import org.shoplab.testing.OutsidePrograms;
import org.shoplab.testing.OutsidePrograms.Outcome;
import org.shoplab.testing.Site;

/** Applies the manifests to a real control plane on loopback. It has no node, so pods are admitted but never run. */
class KubernetesServiceIT {
    @TempDir
    static Path folder;

    private static OutsidePrograms programs;

    @BeforeAll
    static void startTheControlPlane() throws Exception {
        programs = new OutsidePrograms(folder);
        String etcd = "http://127.0.0.1:" + ExternalDatabase.freePort();
        programs.serve(
                "etcd",
                List.of(
                        "--data-dir=" + folder.resolve("etcd"),
                        "--listen-client-urls=" + etcd,
                        "--advertise-client-urls=" + etcd,
                        "--listen-peer-urls=http://127.0.0.1:" + ExternalDatabase.freePort()),
                () -> true);
        int port = ExternalDatabase.freePort();
        String token = UUID.randomUUID().toString();
        Files.writeString(folder.resolve("kubeconfig"), """
                apiVersion: v1
                kind: Config
                clusters: [{name: test, cluster: {server: "https://127.0.0.1:%s", certificate-authority: apiserver.crt}}]
                users: [{name: test, user: {token: "%s"}}]
                contexts: [{name: test, context: {cluster: test, user: test}}]
                current-context: test
                """.formatted(port, token));
        writeSigningKeys();
        programs.serve(
                "kube-apiserver",
                List.of(
                        "--etcd-servers=" + etcd,
                        "--bind-address=127.0.0.1",
                        "--advertise-address=127.0.0.1",
                        "--endpoint-reconciler-type=none",
                        "--secure-port=" + port,
                        "--cert-dir=" + folder,
                        "--authorization-mode=RBAC",
                        "--token-auth-file="
                                + Files.writeString(folder.resolve("tokens"), token + ",test,1,system:masters\n"),
                        "--service-cluster-ip-range=10.0.0.0/24",
                        "--service-account-issuer=https://127.0.0.1",
                        "--service-account-key-file=" + folder.resolve("PUBLIC"),
                        "--service-account-signing-key-file=" + folder.resolve("PRIVATE")),
                () -> kubectl("get", "--raw=/readyz").status() == 0);
        programs.serve(
                "kube-controller-manager",
                List.of(
                        "--kubeconfig=" + folder.resolve("kubeconfig"),
                        "--secure-port=0",
                        "--leader-elect=false",
                        "--controllers=deployment,replicaset,statefulset,serviceaccount"),
                () -> true);
        succeed("create", "namespace", "shoplab");
        succeed(
                "label",
                "namespace",
                "shoplab",
                "pod-security.kubernetes.io/enforce=restricted",
                "pod-security.kubernetes.io/warn=restricted");
    }

    private static void writeSigningKeys() throws GeneralSecurityException, IOException {
        KeyPair keys = KeyPairGenerator.getInstance("RSA").generateKeyPair();
        writeKey("PUBLIC", keys.getPublic().getEncoded());
        writeKey("PRIVATE", keys.getPrivate().getEncoded());
    }

    private static void writeKey(String kind, byte[] key) throws IOException {
        Files.writeString(
                folder.resolve(kind),
                "-----BEGIN %s KEY-----\n%s\n-----END %s KEY-----\n"
                        .formatted(kind, Base64.getMimeEncoder().encodeToString(key), kind));
    }

    @AfterAll
    static void stop() {
        programs.close();
    }

    private static Outcome kubectl(String... arguments) throws IOException, InterruptedException {
        List<String> all = new ArrayList<>(List.of(
                "--kubeconfig=" + folder.resolve("kubeconfig"),
                "--cache-dir=" + folder.resolve("cache"),
                "--namespace=shoplab",
                "--warnings-as-errors"));
        all.addAll(List.of(arguments));
        return OutsidePrograms.run("kubectl", all);
    }

    private static String succeed(String... arguments) throws IOException, InterruptedException {
        Outcome outcome = kubectl(arguments);
        assertThat(outcome.status()).as(outcome.output()).isZero();
        return outcome.output();
    }

    private static List<String> appsOfThePods() throws IOException, InterruptedException {
        return List.of(succeed("get", "pods", "--output=jsonpath={.items[*].metadata.labels.app}")
                .split(" ", -1));
    }

    @Test
    void bothFoldersPassStrictValidationAndTheirPodsAreAdmittedAsRestricted() throws Exception {
        succeed("apply", "--validate=strict", "--filename=k8s/secret.example.yaml");

        succeed("apply", "--validate=strict", "--kustomize=k8s/base");
        await().atMost(Site.PATIENCE)
                .untilAsserted(() -> assertThat(appsOfThePods())
                        .containsExactlyInAnyOrder("shoplab-web", "shoplab-web", "shoplab-worker"));
        assertThat(succeed("get", "ingress", "shoplab", "--output=jsonpath={.spec.ingressClassName}"))
                .isNotBlank();

        assertThat(succeed("apply", "--validate=strict", "--kustomize=k8s/trial"))
                .doesNotContain("ingress");
        await().atMost(Site.PATIENCE)
                .untilAsserted(() -> assertThat(appsOfThePods()).contains("postgres"));
    }

    @Test
    void theControlPlaneRefusesAnUnknownFieldAndAnUnrestrictedPod() throws Exception {
        assertRefused("livenessProbe", "livelinessProbe", "unknown field");
        assertRefused("allowPrivilegeEscalation: false", "allowPrivilegeEscalation: true", "violate PodSecurity");
    }

    private static void assertRefused(String right, String wrong, String reason) throws Exception {
        String web = Files.readString(Path.of("k8s/base/web.yaml"));
        Path edited = Files.writeString(folder.resolve("edited.yaml"), web.replace(right, wrong));

        Outcome outcome = kubectl("apply", "--validate=strict", "--dry-run=server", "--filename=" + edited);

        assertThat(outcome.status()).isNotZero();
        assertThat(outcome.output()).contains(reason);
    }
}
