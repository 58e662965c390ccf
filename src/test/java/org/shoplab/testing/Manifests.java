package org.shoplab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.ClassIntrospector;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.kustomize.v1beta1.Kustomization;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A kustomization's resources as Kubernetes' own types, with the literals of its one generated ConfigMap. */
public record Manifests(List<HasMetadata> resources, Map<String, String> literals) {
    private static final YAMLMapper YAML = YAMLMapper.builder()
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .build();

    public static Manifests of(Path folder) throws IOException {
        Kustomization kustomization =
                typed(YAML.readTree(folder.resolve("kustomization.yaml").toFile()), Kustomization.class);
        Manifests all = new Manifests(new ArrayList<>(), new HashMap<>());
        for (String name : kustomization.getResources()) {
            Path path = folder.resolve(name);
            Manifests part = Files.isDirectory(path) ? of(path) : new Manifests(read(Files.readString(path)), Map.of());
            all.resources.addAll(part.resources);
            all.literals.putAll(part.literals);
        }
        for (String literal : kustomization.getConfigMapGenerator().get(0).getLiterals()) {
            all.literals.put(literal.split("=", 2)[0], literal.split("=", 2)[1]);
        }
        return all;
    }

    /** Refuses an unknown kind, an unknown or repeated field, and a value of the wrong type. */
    public static List<HasMetadata> read(String yaml) throws IOException {
        List<HasMetadata> resources = new ArrayList<>();
        for (JsonNode document :
                YAML.readerFor(JsonNode.class).<JsonNode>readValues(yaml).readAll()) {
            Class<? extends HasMetadata> type = new KubernetesSerialization()
                    .<HasMetadata>unmarshal(document.toString())
                    .getClass();
            resources.add(typed(document, type));
        }
        return resources;
    }

    /** The library's types keep what they do not know among "additional properties". */
    interface WithoutUnknownFields {
        @JsonAnyGetter(enabled = false)
        @JsonIgnore
        Map<String, Object> getAdditionalProperties();
    }

    /** Whatever its type does not hold as written is missing or changed once that has been written out again. */
    private static <T> T typed(JsonNode document, Class<T> type) throws IOException {
        T resource = new ObjectMapper().treeToValue(document, type);
        ObjectMapper known = new ObjectMapper().setMixInResolver(new ClassIntrospector.MixInResolver() {
            @Override
            public Class<?> findMixInClassFor(Class<?> any) {
                return WithoutUnknownFields.class;
            }

            @Override
            public ClassIntrospector.MixInResolver copy() {
                return this;
            }
        });
        assertThat(known.readTree(known.writeValueAsString(resource))).isEqualTo(document);
        return resource;
    }

    public <T extends HasMetadata> T named(Class<T> kind, String name) {
        return resources.stream()
                .filter(resource -> kind.isInstance(resource)
                        && resource.getMetadata().getName().equals(name))
                .map(kind::cast)
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no %s named %s".formatted(kind.getSimpleName(), name)));
    }
}
