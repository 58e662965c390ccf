package org.shoplab.lab.shops;

import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.headers.Header;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.formats.sheets.FileFormat;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.api.Api;
import org.shoplab.lab.api.ApiList;
import org.shoplab.lab.api.ApiLists;
import org.shoplab.lab.api.ListParameters;

/** A shop's history and its exports, for scripts. */
@Path(Api.ROOT)
@Produces(Api.JSON)
@Tag(name = "Shops")
@Blocking
public class VersionApi {
    private final ShopService shops;
    private final VersionService versions;
    private final ApiLists lists;

    VersionApi(ShopService shops, VersionService versions, ApiLists lists) {
        this.shops = shops;
        this.versions = versions;
        this.lists = lists;
    }

    @GET
    @Path("shops/{shopId}/versions")
    @Operation(summary = "List a shop's versions")
    public ApiList<VersionEntry> list(@RestPath long shopId, @BeanParam ListParameters parameters) {
        return lists.answer(parameters, query -> versions.list(shopId, query));
    }

    @GET
    @Path("shops/{shopId}/versions/{version}")
    @Operation(summary = "Read the document of one version")
    @APIResponse(responseCode = "200", description = "OK", content = @Content(schema = @Schema(ref = "ShopDocument")))
    public String version(@RestPath long shopId, @RestPath int version) {
        return ShopDocument.write(shops.version(shopId, version));
    }

    @GET
    @Path("shops/{shopId}/versions/{version}/changes")
    @Operation(summary = "Read what a version changed: from the one before, from another, or from=original")
    public VersionService.Changes changes(
            @RestPath long shopId, @RestPath int version, @RestQuery @Nullable String from) {
        return versions.changes(shopId, version, from);
    }

    @GET
    @Path("shops/{shopId}/export")
    @Produces({Api.JSON, "text/csv", FileFormat.XLSX_TYPE})
    @Operation(summary = "Download a shop, by default its latest version as JSON")
    @APIResponse(
            responseCode = "200",
            description = "OK",
            headers =
                    @Header(
                            name = ShopPages.LEFT_OUT,
                            description =
                                    "The shop's fields that CSV or xlsx cannot hold, such as \"crews, groups.hours\". JSON holds all.",
                            schema = @Schema(implementation = String.class)),
            content = {
                @Content(mediaType = Api.JSON, schema = @Schema(ref = "ShopDocument")),
                @Content(mediaType = "text/csv"),
                @Content(mediaType = FileFormat.XLSX_TYPE)
            })
    public Response export(
            @RestPath long shopId,
            @RestQuery @DefaultValue("json") @Schema(enumeration = {"json", "csv", "xlsx"}) String format,
            @RestQuery @Schema(implementation = Integer.class) @Nullable String version) {
        return ShopPages.download(
                shops.at(shopId, ListParameters.whole("version", version), Role.VIEWER)
                        .shop(),
                format);
    }
}
