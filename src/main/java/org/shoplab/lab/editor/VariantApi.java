package org.shoplab.lab.editor;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.shop.Shop;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.api.Api;
import org.shoplab.lab.api.ApiRequest;
import org.shoplab.lab.shops.ShopEntry;
import org.shoplab.lab.shops.ShopService;

/** Variants, for scripts. */
@Path(Api.ROOT)
@Produces(Api.JSON)
@Tag(name = "Shops")
@Blocking
public class VariantApi {
    /** By default it has "(variant)" after its name, and a copy of each scenario. */
    public record NewVariant(
            @Nullable String name, @Nullable Boolean scenarios) implements ApiRequest {}

    private final ShopService shops;
    private final VariantService variants;

    VariantApi(ShopService shops, VariantService variants) {
        this.shops = shops;
        this.variants = variants;
    }

    @POST
    @Path("shops/{shopId}/variants")
    @Consumes(Api.JSON)
    @ResponseStatus(Api.CREATED)
    @Operation(summary = "Make a variant of a shop, to change with a PUT (editor)")
    public ShopEntry create(@RestPath long shopId, NewVariant request) {
        Shop original = shops.get(shopId, Role.EDITOR).shop();
        return variants.create(
                shopId,
                original.named(requireNonNullElse(request.name(), VariantService.nameFor(original))),
                requireNonNullElse(request.scenarios(), true));
    }
}
