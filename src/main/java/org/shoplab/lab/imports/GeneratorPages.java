package org.shoplab.lab.imports;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.engine.generator.Knob;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.shop.Shop;
import org.shoplab.lab.access.Membership;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.shops.ShopService;
import org.shoplab.lab.web.Field;
import org.shoplab.lab.web.Form;
import org.shoplab.lab.web.FormValues;
import org.shoplab.lab.web.Pages;

/** The form that makes a random shop. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
public class GeneratorPages {
    @CheckedTemplate(basePath = "imports")
    static class Templates {
        static native TemplateInstance generator(Membership team, Form form);
    }

    private final Visitor visitor;
    private final ShopService shops;

    GeneratorPages(Visitor visitor, ShopService shops) {
        this.visitor = visitor;
        this.shops = shops;
    }

    @GET
    @Path("teams/{teamId}/random-shops")
    public TemplateInstance blank(@RestPath long teamId) {
        FormValues values = new FormValues().set("seed", 1);
        Stream.of(Knob.values()).forEach(knob -> values.set(knob.key(), Numbers.plain(knob.defaultValue())));
        return page(teamId, values);
    }

    @POST
    @Path("teams/{teamId}/random-shops")
    public Response generate(@RestPath long teamId, FormValues values) {
        visitor.require(teamId, Role.EDITOR);
        Map<Knob, Double> knobs = new EnumMap<>(Knob.class);
        Stream.of(Knob.values())
                .filter(knob -> values.has(knob.key()))
                .forEach(knob -> values.readNumber(knob.key(), knob::parse).ifPresent(value -> knobs.put(knob, value)));
        Optional<Long> seed = values.readNumber("seed", Scenario::parseSeed);
        Optional<String> name = values.readOptionalName();
        return values.submit(
                () -> {
                    Shop shop = RandomShops.draw(knobs, seed.orElseThrow());
                    return Pages.seeOther(
                            shops.create(teamId, name.map(shop::named).orElse(shop))
                                    .about()
                                    .url());
                },
                () -> page(teamId, values));
    }

    private TemplateInstance page(long teamId, FormValues values) {
        Membership team = visitor.require(teamId, Role.EDITOR);
        Stream<Field> rest = Stream.of(
                values.field("seed", "Seed", "The same seed and numbers give the same shop."),
                values.field("name", "Name (optional)", ""));
        return Templates.generator(
                team,
                values.form(
                        team.url() + "/random-shops",
                        "Generate",
                        Stream.concat(
                                        Stream.of(Knob.values())
                                                .map(knob -> values.field(knob.key(), knob.label(), knob.help())),
                                        rest)
                                .toArray(Field[]::new)));
    }
}
