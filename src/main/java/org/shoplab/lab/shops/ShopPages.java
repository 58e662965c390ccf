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
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.lab.access.Membership;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.items.About;
import org.shoplab.lab.items.Change;
import org.shoplab.lab.items.CopyDialog;
import org.shoplab.lab.lists.ListQuery;
import org.shoplab.lab.lists.Listing;
import org.shoplab.lab.web.FormReader;
import org.shoplab.lab.web.FormValues;
import org.shoplab.lab.web.Pages;

/** The list of shops, the upload, and a shop's own pages. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
public class ShopPages {
    private static final int SHOPS_ON_A_PAGE = 25;

    @CheckedTemplate(basePath = "shops")
    static class Templates {
        static native TemplateInstance list(Membership team, Listing<ShopEntry> shops, UploadForm form);

        static native TemplateInstance shop(ShopView view);

        static native TemplateInstance plan(PlanView view);

        static native TemplateInstance edit(About about, UploadForm form);
    }

    private final Visitor visitor;
    private final ShopService shops;

    ShopPages(Visitor visitor, ShopService shops) {
        this.visitor = visitor;
        this.shops = shops;
    }

    @GET
    @Path("teams/{teamId}/shops")
    public TemplateInstance list(@RestPath long teamId, UriInfo uri) {
        return listPage(teamId, uri, new UploadForm(new FormValues(), null));
    }

    @POST
    @Path("teams/{teamId}/shops")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response upload(@RestPath long teamId, @RestForm @Nullable FileUpload file, UriInfo uri) {
        visitor.require(teamId, Role.EDITOR);
        UploadForm form = new UploadForm(FormReader.submitted(), null);
        return form.submit(file, shop -> shops.create(teamId, shop), () -> listPage(teamId, uri, form));
    }

    private TemplateInstance listPage(long teamId, UriInfo uri, UploadForm form) {
        return Templates.list(visitor.team(teamId), shops.list(teamId, ListQuery.of(uri, SHOPS_ON_A_PAGE)), form);
    }

    @GET
    @Path("shops/{shopId}")
    public TemplateInstance shop(@RestPath long shopId, @RestQuery int page) {
        return Templates.shop(ShopView.of(shops.get(shopId), page));
    }

    @GET
    @Path("shops/{shopId}/plan")
    public TemplateInstance plan(@RestPath long shopId, UriInfo uri) {
        return Templates.plan(new PlanView(shops.get(shopId), uri.getQueryParameters()));
    }

    @GET
    @Path("shops/{shopId}/shop.json")
    @Produces(Pages.JSON)
    public Response download(@RestPath long shopId, @RestQuery @Nullable Integer version) {
        Shop shop = version == null ? shops.get(shopId).shop() : shops.version(shopId, version);
        return Pages.download(shop.name() + ".json", Pages.JSON, out -> out.write(ShopDocument.write(shop)));
    }

    @GET
    @Path("shops/{shopId}/edit")
    public TemplateInstance edit(@RestPath long shopId) {
        return editPage(shopId, new FormValues());
    }

    @POST
    @Path("shops/{shopId}/edit")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response replace(@RestPath long shopId, @RestForm @Nullable FileUpload file) {
        FormValues values = FormReader.submitted();
        return new UploadForm(values, shops.get(shopId, Role.EDITOR))
                .submit(file, shop -> shops.replace(shopId, shop, values.version()), () -> editPage(shopId, values));
    }

    private TemplateInstance editPage(long shopId, FormValues values) {
        SavedShop saved = shops.get(shopId, Role.EDITOR);
        if (!values.has("name")) {
            values.set("name", saved.shop().name());
        }
        return Templates.edit(saved.about(), new UploadForm(values, saved));
    }

    @GET
    @Path("shops/{shopId}/copies")
    public TemplateInstance askToCopy(@RestPath long shopId) {
        return copyDialog(shopId).blank();
    }

    @POST
    @Path("shops/{shopId}/copies")
    public Response copy(@RestPath long shopId, FormValues form) {
        return copyDialog(shopId).submit(form, copy -> shops.copy(shopId, copy).about());
    }

    private CopyDialog copyDialog(long shopId) {
        return new CopyDialog(
                visitor,
                shops.about(shopId, Role.VIEWER),
                "The copy is a shop of its own, without this one's scenarios and runs.");
    }

    @POST
    @Path("shops/{shopId}/archive")
    public Response archive(@RestPath long shopId, @RestForm boolean archived) {
        return Pages.seeOther(
                shops.change(shopId, Change.archiving(archived)).about().url());
    }

    @POST
    @Path("shops/{shopId}/delete")
    public Response delete(@RestPath long shopId) {
        return Pages.seeOther(shops.delete(shopId).listUrl());
    }
}
