package org.shoplab.lab.shops;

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
import jakarta.ws.rs.core.UriInfo;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.lab.web.Listing;
import org.shoplab.lab.web.Pages;

/** The list of shops, the upload, and a shop's own pages. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
public class ShopPages {
    private static final int SHOPS_ON_A_PAGE = 25;

    @CheckedTemplate(basePath = "shops")
    static class Templates {
        static native TemplateInstance list(Listing<ShopEntry> shops, UploadForm form);

        static native TemplateInstance shop(ShopView view);

        static native TemplateInstance plan(PlanView view);
    }

    private final ShopService shops;

    ShopPages(ShopService shops) {
        this.shops = shops;
    }

    @GET
    @Path("shops")
    public TemplateInstance list(@RestQuery int page) {
        return Templates.list(shops.list(page, SHOPS_ON_A_PAGE), new UploadForm(null, null));
    }

    @POST
    @Path("shops")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response upload(
            @RestForm @Nullable FileUpload file,
            @RestForm @Nullable String name,
            @RestForm @Nullable String instance,
            @RestHeader(Pages.HTMX) boolean fromHtmx) {
        UploadForm form = new UploadForm(name, instance);
        return form.read(file)
                .map(shop -> "/shops/" + shops.create(shop).id())
                .map(path -> fromHtmx ? Pages.leaveFor(path) : Pages.seeOther(path))
                .orElseGet(() -> Pages.invalid(Templates.list(shops.list(1, SHOPS_ON_A_PAGE), form)));
    }

    @GET
    @Path("shops/{id}")
    public TemplateInstance shop(@RestPath long id, @RestQuery int page) {
        return Templates.shop(ShopView.of(shops.get(id), page));
    }

    @GET
    @Path("shops/{id}/plan")
    public TemplateInstance plan(@RestPath long id, UriInfo uri) {
        return Templates.plan(new PlanView(shops.get(id), uri.getQueryParameters()));
    }

    @GET
    @Path("shops/{id}/shop.json")
    @Produces(Pages.JSON)
    public Response download(@RestPath long id) {
        Shop shop = shops.get(id).shop();
        return Pages.download(shop.name() + ".json", Pages.JSON, out -> out.write(ShopDocument.write(shop)));
    }
}
