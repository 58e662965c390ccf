package org.shoplab.lab.imports;

import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.shoplab.engine.generator.Knob;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.json.JsonObject;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.api.Api;
import org.shoplab.lab.api.Documents;
import org.shoplab.lab.shops.ShopEntry;
import org.shoplab.lab.shops.ShopService;

/** Random shops, for scripts. */
@Path(Api.ROOT)
@Produces(Api.JSON)
@Tag(name = "Shops")
@Blocking
public class GeneratorApi {
    private static final List<String> FIELDS = Stream.concat(
                    Stream.of("name", "seed"), Stream.of(Knob.values()).map(Knob::key))
            .toList();

    private final Visitor visitor;
    private final ShopService shops;

    GeneratorApi(Visitor visitor, ShopService shops) {
        this.visitor = visitor;
        this.shops = shops;
    }

    @POST
    @Path("teams/{teamId}/random-shops")
    @Consumes(Api.JSON)
    @ResponseStatus(Api.CREATED)
    @Operation(summary = "Create a random shop from a few numbers and a seed (editor)")
    public ShopEntry generate(@RestPath long teamId, @RequestBody(ref = "RandomShop") byte[] body) {
        visitor.requireEditable(teamId);
        return shops.create(teamId, Documents.readSmall(body, FIELDS, GeneratorApi::shopOf));
    }

    private static Shop shopOf(JsonObject request) {
        Map<Knob, Double> knobs = new EnumMap<>(Knob.class);
        for (Knob knob : Knob.values()) {
            request.optionalNumber(knob.key()).ifPresent(value -> knobs.put(knob, knob.parse(Numbers.plain(value))));
        }
        Shop shop = RandomShops.draw(
                knobs,
                request.optional("seed").map(seed -> seed.asWhole("the seed")).orElse(1L));
        return request.optionalText("name").map(shop::named).orElse(shop);
    }
}
