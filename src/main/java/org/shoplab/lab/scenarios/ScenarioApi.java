package org.shoplab.lab.scenarios;

import com.fasterxml.jackson.databind.JsonNode;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response.Status;
import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.policy.Catalogue;
import org.shoplab.engine.policy.PolicyKind;
import org.shoplab.formats.documents.ScenarioDocument;
import org.shoplab.formats.json.JsonObject;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.api.Api;
import org.shoplab.lab.api.ApiList;
import org.shoplab.lab.api.ApiLists;
import org.shoplab.lab.api.Documents;
import org.shoplab.lab.api.ListParameters;
import org.shoplab.lab.items.Change;
import org.shoplab.lab.items.Copy;
import org.shoplab.lab.shops.ShopService;

/** Scenarios and the policies that they may name, for scripts. */
@Path(Api.ROOT)
@Produces(Api.JSON)
@Tag(name = "Scenarios")
@Blocking
public class ScenarioApi {
    /** A policy of the catalogue. */
    public record PolicyEntry(String name, String title, String help, List<ParameterEntry> parameters) {}

    /** A parameter. It takes a number if it has no choices. */
    public record ParameterEntry(String name, String help, String defaultValue, List<String> choices) {}

    private record Placed(long shopId, Pinned content) {}

    private final Visitor visitor;
    private final ScenarioService scenarios;
    private final ShopService shops;
    private final Documents documents;
    private final ApiLists lists;

    ScenarioApi(Visitor visitor, ScenarioService scenarios, ShopService shops, Documents documents, ApiLists lists) {
        this.visitor = visitor;
        this.scenarios = scenarios;
        this.shops = shops;
        this.documents = documents;
        this.lists = lists;
    }

    @GET
    @Path("teams/{teamId}/scenarios")
    @Operation(summary = "List a team's scenarios, or those of one shop")
    public ApiList<SavedScenario> list(
            @RestPath long teamId,
            @RestQuery @Schema(implementation = Long.class) @Nullable String shopId,
            @BeanParam ListParameters parameters) {
        return lists.answer(parameters, query -> scenarios.list(teamId, ListParameters.whole("shopId", shopId), query));
    }

    @POST
    @Path("teams/{teamId}/scenarios")
    @Consumes(Api.JSON)
    @ResponseStatus(Api.CREATED)
    @Operation(summary = "Create a scenario from a scenario document with a shopId (editor)")
    public SavedScenario create(@RestPath long teamId, @RequestBody(ref = "ScenarioDocument") byte[] body) {
        visitor.requireEditable(teamId);
        Placed placed = read(
                body,
                document -> new Placed(
                        document.required("shopId").asWhole("the shopId"),
                        new Pinned(ScenarioDocument.read(document, Scenario.DEFAULT.name()), pinIn(document))));
        if (!shops.isIn(teamId, placed.shopId())) {
            throw new Refusal(Status.NOT_FOUND, "This team has no shop with the id %s.".formatted(placed.shopId()));
        }
        return scenarios.create(placed.shopId(), placed.content());
    }

    @GET
    @Path("scenarios/{scenarioId}")
    @Operation(summary = "Read a scenario: its details, and its document's fields")
    @APIResponse(responseCode = "200", description = "OK", content = @Content(schema = @Schema(ref = "Scenario")))
    public JsonNode get(@RestPath long scenarioId) {
        SavedScenario saved = scenarios.get(scenarioId);
        return documents.write(saved, ScenarioDocument.write(saved.scenario()));
    }

    @PUT
    @Path("scenarios/{scenarioId}")
    @Consumes(Api.JSON)
    @Operation(summary = "Replace a scenario's document (editor)")
    public SavedScenario replace(@RestPath long scenarioId, @RequestBody(ref = "ScenarioDocument") byte[] body) {
        SavedScenario saved = scenarios.get(scenarioId, Role.EDITOR);
        Documents.Edit<Pinned> edit = read(body, document -> {
            if (document.optional("shopId")
                    .filter(id -> id.asWhole("the shopId") != saved.shopId())
                    .isPresent()) {
                throw new InputException("a scenario cannot move to another shop. Create a new one there.");
            }
            // A document that says nothing of the pin leaves it, and null removes it.
            Long pin = document.members().containsKey("shopVersion") ? pinIn(document) : saved.shopVersion();
            return Documents.Edit.of(
                    document,
                    new Pinned(ScenarioDocument.read(document, saved.scenario().name()), pin));
        });
        return scenarios.replace(scenarioId, edit.content(), edit.version());
    }

    private static @Nullable Long pinIn(JsonObject document) {
        return document.optional("shopVersion")
                .map(value -> value.asWhole("the shopVersion"))
                .orElse(null);
    }

    private <T> T read(byte[] body, Function<JsonObject, T> reader) {
        return documents.read(body, "scenario", ScenarioDocument.FIELDS, SavedScenario.class, reader);
    }

    @PATCH
    @Path("scenarios/{scenarioId}")
    @Consumes(Api.JSON)
    @Operation(summary = "Rename, archive or restore a scenario (editor)")
    public SavedScenario change(@RestPath long scenarioId, Change change) {
        return scenarios.change(scenarioId, change);
    }

    @DELETE
    @Path("scenarios/{scenarioId}")
    @Operation(summary = "Delete an archived scenario that has no runs (editor)")
    public void delete(@RestPath long scenarioId) {
        scenarios.delete(scenarioId);
    }

    @POST
    @Path("scenarios/{scenarioId}/copies")
    @Consumes(Api.JSON)
    @ResponseStatus(Api.CREATED)
    @Operation(summary = "Duplicate a scenario, or copy it with its shop to another team (editor there)")
    public SavedScenario copy(@RestPath long scenarioId, Copy copy) {
        return scenarios.copy(scenarioId, copy);
    }

    @GET
    @Path("policies")
    @Operation(summary = "List the policies and their parameters")
    public ApiList<PolicyEntry> policies() {
        return new ApiList<>(Catalogue.KINDS.stream().map(ScenarioApi::describe).toList(), null);
    }

    private static PolicyEntry describe(PolicyKind kind) {
        List<ParameterEntry> parameters = kind.parameters().stream()
                .map(parameter -> new ParameterEntry(
                        parameter.name(), parameter.help(), parameter.defaultValue(), parameter.choices()))
                .toList();
        return new PolicyEntry(kind.name(), kind.title(), kind.help(), parameters);
    }
}
