package org.shoplab.lab.imports;

import static java.util.Objects.requireNonNull;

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
import org.jboss.resteasy.reactive.RestPath;
import org.shoplab.formats.reading.FormerNames;
import org.shoplab.lab.access.Membership;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.items.About;
import org.shoplab.lab.shops.ShopService;
import org.shoplab.lab.web.FormReader;
import org.shoplab.lab.web.FormValues;
import org.shoplab.lab.web.Pages;

/** Imports files as a new shop or a new version. The browser sends them again with each correction, so nothing is stored until they are saved. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
public class ImportPages {
    @CheckedTemplate(basePath = "imports")
    static class Templates {
        static native TemplateInstance files(Membership team, ImportForm form, String url);
    }

    private final Visitor visitor;
    private final ShopService shops;

    ImportPages(Visitor visitor, ShopService shops) {
        this.visitor = visitor;
        this.shops = shops;
    }

    @GET
    @Path("teams/{teamId}/imports")
    public TemplateInstance blank(@RestPath long teamId) {
        return page(teamId, newShop(teamId, new FormValues()));
    }

    @POST
    @Path("teams/{teamId}/imports/preview")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public TemplateInstance preview(@RestPath long teamId) {
        return page(teamId, newShop(teamId, FormReader.submitted()).read());
    }

    @POST
    @Path("teams/{teamId}/imports")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response create(@RestPath long teamId) {
        ImportForm form = newShop(teamId, FormReader.submitted()).read();
        return form.submit(shop -> shops.create(teamId, shop), () -> page(teamId, form));
    }

    @GET
    @Path("shops/{shopId}/imports")
    public TemplateInstance blankVersion(@RestPath long shopId) {
        return page(newVersion(shopId, new FormValues()));
    }

    @POST
    @Path("shops/{shopId}/imports/preview")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public TemplateInstance previewVersion(@RestPath long shopId) {
        return page(newVersion(shopId, FormReader.submitted()).read());
    }

    @POST
    @Path("shops/{shopId}/imports")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response replace(@RestPath long shopId) {
        FormValues values = FormReader.submitted();
        ImportForm form = newVersion(shopId, values).read();
        return form.submit(
                shop -> shops.replace(shopId, shop, values.version(), form.chosenGroups()), () -> page(form));
    }

    private ImportForm newShop(long teamId, FormValues values) {
        visitor.requireEditable(teamId);
        return new ImportForm(values, null, FormerNames.NONE);
    }

    private ImportForm newVersion(long shopId, FormValues values) {
        return new ImportForm(values, shops.get(shopId, Role.EDITOR), shops.formerNames(shopId));
    }

    private TemplateInstance page(long teamId, ImportForm form) {
        return Templates.files(visitor.team(teamId), form, visitor.team(teamId).url() + "/imports");
    }

    private TemplateInstance page(ImportForm form) {
        About about = requireNonNull(form.replaced()).about();
        return Templates.files(visitor.team(about.teamId()), form, about.url() + "/imports");
    }
}
