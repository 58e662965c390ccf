package org.shoplab.lab.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.FieldsInUse;
import org.shoplab.formats.shops.ShopDifference;
import org.shoplab.formats.text.TextFile;
import org.shoplab.lab.access.Membership;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.items.About;
import org.shoplab.lab.shops.SavedShop;
import org.shoplab.lab.shops.ShopEntry;
import org.shoplab.lab.shops.ShopService;
import org.shoplab.lab.web.Field;
import org.shoplab.lab.web.FormReader;
import org.shoplab.lab.web.FormValues;
import org.shoplab.lab.web.Pages;
import org.shoplab.lab.web.Uploads;

/** The editor, for a shop, for a variant of one, and for a new one. A script holds the draft, so a refusal answers with only its messages. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
public class EditorPages {
    private static final int EDITS_SHOWN = 50;

    /** The stored shop that a draft begins as, under this name. The script fetches it, since it can take 50 MB. */
    public record Start(String url, String name, boolean hasFurtherFields) {}

    /** What the editor is for. */
    public enum Purpose {
        NEW,
        VERSION,
        VARIANT
    }

    /**
     * Why a draft was not saved.
     *
     * @param faults by their fields' paths
     * @param theirs what others have changed since the draft began
     */
    public record Messages(
            Map<String, String> faults,
            List<ShopDifference.Edit> theirs,
            @Nullable Field version) {}

    @CheckedTemplate(basePath = "editor")
    static class Templates {
        static native TemplateInstance editor(
                Membership team,
                @Nullable About about,
                Purpose purpose,
                String url,
                @Nullable Start start,
                Messages messages);

        static native TemplateInstance messages(Messages messages);
    }

    private final Visitor visitor;
    private final ShopService shops;
    private final VariantService variants;

    EditorPages(Visitor visitor, ShopService shops, VariantService variants) {
        this.visitor = visitor;
        this.shops = shops;
        this.variants = variants;
    }

    @GET
    @Path("teams/{teamId}/shops/new")
    public TemplateInstance blank(@RestPath long teamId) {
        Membership team = visitor.requireEditable(teamId);
        return Templates.editor(
                team, null, Purpose.NEW, team.url() + "/shops/new", null, new Messages(Map.of(), List.of(), null));
    }

    @POST
    @Path("teams/{teamId}/shops/new")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response create(@RestPath long teamId) {
        visitor.require(teamId, Role.EDITOR);
        FormValues form = FormReader.submitted();
        return submit(form, shop -> shops.create(teamId, shop), () -> new Messages(form.errors(), List.of(), null));
    }

    @GET
    @Path("shops/{shopId}/edit")
    public TemplateInstance edit(@RestPath long shopId) {
        SavedShop saved = shops.get(shopId, Role.EDITOR);
        return page(
                saved,
                Purpose.VERSION,
                "/edit",
                saved.shop().name(),
                new FormValues().versionField(saved.about().version()));
    }

    @POST
    @Path("shops/{shopId}/edit")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response save(@RestPath long shopId) {
        shops.about(shopId, Role.EDITOR);
        FormValues form = FormReader.submitted();
        long seen = form.version();
        return submit(form, shop -> shops.replace(shopId, shop, seen), () -> {
            Field version = form.versionField(shops.about(shopId, Role.VIEWER).version());
            List<ShopDifference.Edit> theirs = form.version() == seen
                    ? List.of()
                    : ShopDifference.between(
                            shops.at(shopId, seen, Role.VIEWER).shop(),
                            shops.get(shopId).shop());
            return new Messages(
                    form.errors(), theirs.stream().limit(EDITS_SHOWN).toList(), version);
        });
    }

    @GET
    @Path("shops/{shopId}/variants")
    public TemplateInstance blankVariant(@RestPath long shopId) {
        SavedShop saved = shops.get(shopId, Role.EDITOR);
        return page(saved, Purpose.VARIANT, "/variants", VariantService.nameFor(saved.shop()), null);
    }

    @POST
    @Path("shops/{shopId}/variants")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response createVariant(@RestPath long shopId) {
        shops.about(shopId, Role.EDITOR);
        FormValues form = FormReader.submitted();
        return submit(
                form,
                shop -> variants.create(shopId, shop, form.has("scenarios")),
                () -> new Messages(form.errors(), List.of(), null));
    }

    private TemplateInstance page(
            SavedShop saved, Purpose purpose, String action, String name, @Nullable Field version) {
        About about = saved.about();
        return Templates.editor(
                visitor.team(about.teamId()),
                about,
                purpose,
                about.url() + action,
                new Start(
                        about.url() + "/shop.json?version=" + about.version(),
                        name,
                        !FieldsInUse.in(saved.shop()).isEmpty()),
                new Messages(Map.of(), List.of(), version));
    }

    private static Response submit(FormValues form, Function<Shop, ShopEntry> save, Supplier<Messages> messages) {
        Optional<Shop> shop = Uploads.read(
                "draft",
                files -> Draft.read(
                        files.stream()
                                .findFirst()
                                .map(file -> TextFile.decode(file, UTF_8).text())
                                .orElseThrow(() -> new InputException("the editor sent no shop. It needs JavaScript.")),
                        form));
        return form.submit(
                () -> Pages.seeOther(save.apply(shop.orElseThrow()).about().url()),
                () -> Templates.messages(messages.get()));
    }
}
