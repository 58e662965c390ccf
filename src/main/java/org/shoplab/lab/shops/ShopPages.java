package org.shoplab.lab.shops;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.formats.plans.DispatchList;
import org.shoplab.formats.sheets.FileFormat;
import org.shoplab.formats.shops.ShopExport;
import org.shoplab.lab.access.Membership;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.charts.WindowQuery;
import org.shoplab.lab.items.Change;
import org.shoplab.lab.items.CopyDialog;
import org.shoplab.lab.lists.ListQuery;
import org.shoplab.lab.lists.Listing;
import org.shoplab.lab.web.FormValues;
import org.shoplab.lab.web.Pages;

/** The list of shops, and a shop's own pages. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
public class ShopPages {
    /** The header that tells a script which of the shop's fields a download lacks. */
    static final String LEFT_OUT = "Shoplab-Left-Out";

    private static final int SHOPS_ON_A_PAGE = 25;

    @CheckedTemplate(basePath = "shops")
    static class Templates {
        static native TemplateInstance list(Membership team, Listing<ShopEntry> shops);

        static native TemplateInstance shop(ShopView view);

        static native TemplateInstance plan(PlanView view);
    }

    private final Visitor visitor;
    private final ShopService shops;
    private final VersionService versions;
    private final RecentBounds recentBounds = new RecentBounds();

    ShopPages(Visitor visitor, ShopService shops, VersionService versions) {
        this.visitor = visitor;
        this.shops = shops;
        this.versions = versions;
    }

    @GET
    @Path("teams/{teamId}/shops")
    public TemplateInstance list(@RestPath long teamId, UriInfo uri) {
        return Templates.list(visitor.team(teamId), shops.list(teamId, ListQuery.of(uri, SHOPS_ON_A_PAGE)));
    }

    @GET
    @Path("shops/{shopId}")
    public TemplateInstance shop(@RestPath long shopId, @BeanParam ShopView.PageNumbers pages) {
        return Templates.shop(ShopView.of(shops.get(shopId), versions.family(shopId), pages));
    }

    @GET
    @Path("shops/{shopId}/plan")
    public TemplateInstance plan(@RestPath long shopId, @BeanParam WindowQuery window, UriInfo uri) {
        return Templates.plan(new PlanView(shops.get(shopId), uri.getQueryParameters(), window, recentBounds));
    }

    @GET
    @Path("shops/{shopId}/plan.{format}")
    @Produces(MediaType.WILDCARD)
    public Response downloadPlan(@RestPath long shopId, @RestPath String format, UriInfo uri) {
        FileFormat kind = FileFormat.parse(format);
        SavedShop saved = shops.get(shopId);
        DispatchList list = PlanView.dispatchList(saved, uri.getQueryParameters());
        return Pages.download(saved.shop().name() + " " + list.name(), kind, out -> list.write(kind, out));
    }

    @GET
    @Path("shops/{shopId}/shop.{format}")
    @Produces(MediaType.WILDCARD)
    public Response download(@RestPath long shopId, @RestPath String format, @RestQuery @Nullable Integer version) {
        return download(version == null ? shops.get(shopId).shop() : shops.version(shopId, version), format);
    }

    @GET
    @Path("template.{format}")
    @Produces(MediaType.WILDCARD)
    public Response template(@RestPath String format) {
        return download(ShopExport.template(), format);
    }

    static Response download(Shop shop, String format) {
        FileFormat kind = FileFormat.parse(format);
        if (kind == FileFormat.JSON) {
            return Pages.download(
                    shop.name(), kind, out -> kind.write(out, text -> ShopDocument.write(shop, text), tables -> {}));
        }
        byte[] bytes = ShopExport.bytesOf(shop, kind);
        List<String> leftOut = ShopExport.leftOut(shop, kind);
        return Response.fromResponse(Pages.download(shop.name(), kind, out -> out.write(bytes)))
                .header(LEFT_OUT, leftOut.isEmpty() ? null : String.join(", ", leftOut))
                .build();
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
