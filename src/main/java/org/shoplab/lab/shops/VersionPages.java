package org.shoplab.lab.shops;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.shops.ShopDifference;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.items.About;
import org.shoplab.lab.lists.ListQuery;
import org.shoplab.lab.lists.Listing;
import org.shoplab.lab.lists.Paging;
import org.shoplab.lab.web.Pages;

/** A shop's versions, and what each changed. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
public class VersionPages {
    private static final int VERSIONS_ON_A_PAGE = 25;
    private static final int EDITS_ON_A_PAGE = 100;

    @CheckedTemplate(basePath = "shops")
    static class Templates {
        static native TemplateInstance versions(About about, Listing<VersionEntry> versions);

        static native TemplateInstance version(
                About about,
                Shop shop,
                VersionService.Changes changes,
                List<ShopDifference.Edit> edits,
                Paging paging,
                String from);
    }

    private final ShopService shops;
    private final VersionService versions;

    VersionPages(ShopService shops, VersionService versions) {
        this.shops = shops;
        this.versions = versions;
    }

    @GET
    @Path("shops/{shopId}/versions")
    public TemplateInstance list(@RestPath long shopId, UriInfo uri) {
        return Templates.versions(
                shops.about(shopId, Role.VIEWER), versions.list(shopId, ListQuery.of(uri, VERSIONS_ON_A_PAGE)));
    }

    @GET
    @Path("shops/{shopId}/versions/{version}")
    public TemplateInstance version(
            @RestPath long shopId,
            @RestPath int version,
            @RestQuery @DefaultValue("") String from,
            @RestQuery int page) {
        VersionService.Changes changes = versions.changes(shopId, version, from.isBlank() ? null : from);
        Paging paging = new Paging(page, EDITS_ON_A_PAGE, changes.edits().size());
        return Templates.version(
                shops.about(shopId, Role.VIEWER),
                shops.version(shopId, version),
                changes,
                changes.edits().subList(paging.offset(), paging.end()),
                paging,
                from.strip());
    }

    @POST
    @Path("shops/{shopId}/versions/{version}/restore")
    public Response restore(@RestPath long shopId, @RestPath int version) {
        return Pages.seeOther(versions.restore(shopId, version).about().url());
    }
}
