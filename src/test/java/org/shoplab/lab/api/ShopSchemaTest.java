package org.shoplab.lab.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.formats.text.TextFile;
import org.shoplab.testing.FactoryFiles;
import org.shoplab.testing.Fixtures;

class ShopSchemaTest {
    /** Holds a file against the shop's schema, made to refuse every field that it does not describe. */
    private static List<String> faults(String document) throws IOException {
        JsonNode components = new YAMLMapper()
                .readTree(TextFile.ofResource("/META-INF/openapi.yaml").text())
                .get("components");
        close(components);
        ObjectNode schema = components.at("/schemas/ShopDocument").deepCopy();
        schema.set("components", components);
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(schema)
                .validate(Fixtures.json(document))
                .stream()
                .map(String::valueOf)
                .toList();
    }

    private static void close(JsonNode node) {
        node.forEach(ShopSchemaTest::close);
        if (node instanceof ObjectNode schema && schema.has("properties")) {
            schema.put("additionalProperties", false);
        }
    }

    @ParameterizedTest
    @MethodSource("org.shoplab.testing.FactoryFiles#files")
    void theSchemaDescribesEveryFieldOfAFactory(Path file) throws IOException {
        assertThat(faults(TextFile.read(file).text())).isEmpty();
        assertThat(faults(ShopDocument.write(Fixtures.shop(file)))).isEmpty();
    }

    @Test
    void aFieldThatTheSchemaLacksIsFound() throws IOException {
        assertThat(faults(TextFile.read(FactoryFiles.EVERY_FIELD).text().replace("patience", "delay")))
                .singleElement()
                .asString()
                .contains("delay");
    }
}
