package org.shoplab.lab.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class BodyLimitTest {
    private static final String REASON = "That is too large to upload. Files can have 50 MB together.";
    private static final String MULTIPART = "multipart/form-data; boundary=edge";

    private final byte[] upload = """
            --edge\r
            Content-Disposition: form-data; name="file"; filename="orders.csv"\r
            \r
            %s\r
            --edge--\r
            """.formatted("x".repeat(65 << 20)).getBytes(UTF_8);

    /** REST Assured takes over half a minute to send a file of this size. */
    private HttpResponse<String> post(HttpRequest.Builder request, String path, String type, boolean declaresLength)
            throws IOException, InterruptedException {
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .build()
                .send(
                        request.uri(URI.create(Lab.underTest().address() + path))
                                .header("Content-Type", type)
                                .POST(
                                        declaresLength
                                                ? BodyPublishers.ofByteArray(upload)
                                                : BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(upload)))
                                .build(),
                        BodyHandlers.ofString());
    }

    @ParameterizedTest
    @CsvSource({
        "shops, application/json, true",
        "shops, application/json, false",
        "imports, " + MULTIPART + ", true",
        "imports, " + MULTIPART + ", false"
    })
    void anOversizedBodyGetsAProblemDocument(String route, String type, boolean declaresLength) throws Exception {
        HttpResponse<String> response = post(
                HttpRequest.newBuilder().header("Authorization", "Bearer " + Lab.ADMINISTRATOR_TOKEN),
                "/api/v1/teams/1/" + route,
                type,
                declaresLength);

        assertThat(response.statusCode()).as(response.body()).isEqualTo(413);
        assertThat(response.headers().firstValue("Content-Type").orElseThrow()).startsWith(Problem.MEDIA_TYPE);
        assertThat(Fixtures.json(response.body()).get("detail").asText()).isEqualTo(REASON);
    }

    @Test
    void anOversizedUploadToAPageGetsAPageThatSaysWhy() throws Exception {
        HttpResponse<String> response = post(HttpRequest.newBuilder(), "/login", MULTIPART, true);

        assertThat(response.statusCode()).isEqualTo(413);
        assertThat(Jsoup.parse(response.body()).expectFirst("#error p").text()).isEqualTo(REASON);
    }
}
