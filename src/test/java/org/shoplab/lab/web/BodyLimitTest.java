package org.shoplab.lab.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.ByteArrayInputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Script;
import org.shoplab.testing.Site;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class BodyLimitTest {
    private static final int TOO_MANY = 65 << 20;
    private static final String REASON = "That is too large to upload. Files can have 50 MB together.";

    @Test
    void anOversizedBodyGetsAProblemDocumentWhetherOrNotItsLengthIsDeclared() {
        Script script = Lab.underTest().administrator().script();
        byte[] bytes = new byte[TOO_MANY];

        for (Response response : List.of(
                script.request().contentType("application/json").body(bytes).post("/teams/1/shops"),
                script.request().multiPart("file", "orders.csv", bytes).post("/teams/1/imports"),
                script.request()
                        .contentType("application/json")
                        .body(new ByteArrayInputStream(bytes))
                        .post("/teams/1/shops"),
                script.request()
                        .multiPart("file", "orders.csv", new ByteArrayInputStream(bytes))
                        .post("/teams/1/imports"))) {
            assertThat(response.statusCode()).as(response.asString()).isEqualTo(413);
            assertThat(response.contentType()).startsWith(Problem.MEDIA_TYPE);
            assertThat(response.jsonPath().getString("detail")).isEqualTo(REASON);
        }
    }

    @Test
    void anOversizedUploadFromAPageGetsAPageThatSaysWhy() {
        Response response = Lab.underTest().administrator().site().upload("orders.csv", "x".repeat(TOO_MANY), "");

        assertThat(Site.parse(response, 413).expectFirst("#error p").text()).isEqualTo(REASON);
    }
}
