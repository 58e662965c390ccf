package org.shoplab.lab.shops;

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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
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
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.engine.uncertainty.Variable;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.formats.json.JsonObject;
import org.shoplab.formats.results.ScheduledOperation;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.api.Api;
import org.shoplab.lab.api.ApiList;
import org.shoplab.lab.api.ApiLists;
import org.shoplab.lab.api.Documents;
import org.shoplab.lab.api.ListParameters;
import org.shoplab.lab.items.Change;
import org.shoplab.lab.items.Copy;

/** Shops, for scripts. */
@Path(Api.ROOT)
@Produces(Api.JSON)
@Tag(name = "Shops")
@Blocking
public class ShopApi {
    /** The ATC plan with its best and worst case. The worst cases are null for a shop too large to wait for. */
    public record AtcPlan(
            @Schema(
                    description =
                            "True where work pauses in ways that the two cases leave out. They then only compare plans. Otherwise the expected tardiness lies between them.")
            boolean scores,

            double bestCase,
            @Nullable Double worstCase,
            List<PlanAnalysis.JobRow> jobs,
            List<ScheduledOperation> operations) {}

    private final Visitor visitor;
    private final ShopService shops;
    private final Documents documents;
    private final ApiLists lists;

    ShopApi(Visitor visitor, ShopService shops, Documents documents, ApiLists lists) {
        this.visitor = visitor;
        this.shops = shops;
        this.documents = documents;
        this.lists = lists;
    }

    @GET
    @Path("teams/{teamId}/shops")
    @Operation(summary = "List a team's shops")
    public ApiList<ShopEntry> list(@RestPath long teamId, @BeanParam ListParameters parameters) {
        return lists.answer(parameters, query -> shops.list(teamId, query));
    }

    @POST
    @Path("teams/{teamId}/shops")
    @Consumes(Api.JSON)
    @ResponseStatus(Api.CREATED)
    @Operation(summary = "Create a shop from a shop document (editor)")
    public ShopEntry create(@RestPath long teamId, @RequestBody(ref = "ShopDocument") byte[] body) {
        visitor.requireEditable(teamId);
        return shops.create(teamId, read(body, document -> ShopDocument.read(document, "Shop")));
    }

    @GET
    @Path("shops/{shopId}")
    @Operation(summary = "Read a shop: its details, and its latest document's fields")
    @APIResponse(responseCode = "200", description = "OK", content = @Content(schema = @Schema(ref = "Shop")))
    public JsonNode get(@RestPath long shopId) {
        SavedShop saved = shops.get(shopId);
        return documents.write(saved.entry(), ShopDocument.write(saved.shop()));
    }

    @PUT
    @Path("shops/{shopId}")
    @Consumes(Api.JSON)
    @Operation(summary = "Save a document as the next version (editor)")
    public ShopEntry replace(@RestPath long shopId, @RequestBody(ref = "ShopDocument") byte[] body) {
        String name = shops.about(shopId, Role.EDITOR).name();
        Documents.Edit<Shop> edit =
                read(body, document -> Documents.Edit.of(document, ShopDocument.read(document, name)));
        return shops.replace(shopId, edit.content(), edit.version());
    }

    private <T> T read(byte[] body, Function<JsonObject, T> reader) {
        return documents.read(body, "shop", ShopDocument.FIELDS, ShopEntry.class, reader);
    }

    @PATCH
    @Path("shops/{shopId}")
    @Consumes(Api.JSON)
    @Operation(summary = "Rename, archive or restore a shop (editor)")
    public ShopEntry change(@RestPath long shopId, Change change) {
        return shops.change(shopId, change);
    }

    @DELETE
    @Path("shops/{shopId}")
    @Operation(summary = "Delete an archived shop that has no scenarios (editor)")
    public void delete(@RestPath long shopId) {
        shops.delete(shopId);
    }

    @POST
    @Path("shops/{shopId}/copies")
    @Consumes(Api.JSON)
    @ResponseStatus(Api.CREATED)
    @Operation(summary = "Duplicate a shop, or copy it to another team (editor there)")
    public ShopEntry copy(@RestPath long shopId, Copy copy) {
        return shops.copy(shopId, copy);
    }

    @GET
    @Path("shops/{shopId}/plan")
    @Operation(summary = "Work out the ATC plan, with its best and worst case")
    public AtcPlan plan(
            @RestPath long shopId,
            @RestQuery @Schema(implementation = Double.class) @Nullable String dueFactor,
            @RestQuery @Schema(implementation = Double.class) @Nullable String repairFactor,
            @RestQuery @Schema(implementation = Double.class) @Nullable String cv) {
        Shop shop = shops.get(shopId).shop();
        Map<Variable, Double> factors = new HashMap<>();
        BiConsumer<Factor, @Nullable String> take = (factor, text) ->
                Optional.ofNullable(text).map(factor::parse).ifPresent(value -> factors.put(factor, value));
        take.accept(Factor.DUE_FACTOR, dueFactor);
        take.accept(Factor.REPAIR_FACTOR, repairFactor);
        take.accept(Factor.CV, cv);
        PlanAnalysis plan =
                PlanAnalysis.of(new ShopModel(shop, new Conditions(Conditions.DEFAULT.distribution(), factors)));
        return new AtcPlan(
                plan.hasScores(),
                plan.bestCase(),
                plan.worstCase(),
                plan.jobs(),
                ScheduledOperation.allOf(plan.schedule()));
    }
}
