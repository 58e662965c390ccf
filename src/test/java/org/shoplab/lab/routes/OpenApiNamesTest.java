package org.shoplab.lab.routes;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;
import org.shoplab.testing.TestDatabase;

/** Generated clients are built on these names, which follow from those of our classes and methods. New ones are free. */
@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class OpenApiNamesTest {
    private static final Lab LAB = Lab.underTest();

    @Test
    void eachReleasedOperationKeepsItsIdMethodAndPath() throws IOException {
        assertThat(OpenApi.of(LAB).operations()).containsAll(released("openapi-operations.txt"));
    }

    @Test
    void eachReleasedSchemaKeepsItsName() throws IOException {
        assertThat(OpenApi.of(LAB).schemaNames()).containsAll(released("openapi-schemas.txt"));
    }

    private static List<String> released(String file) throws IOException {
        return Files.readAllLines(Fixtures.GOLDEN.resolve(file));
    }
}
