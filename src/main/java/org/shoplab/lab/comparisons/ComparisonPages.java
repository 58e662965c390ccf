package org.shoplab.lab.comparisons;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.shoplab.formats.sheets.FileFormat;
import org.shoplab.lab.charts.WindowQuery;
import org.shoplab.lab.web.Pages;

/** The page of a comparison, one of its replications, and its downloads. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
public class ComparisonPages {
    @CheckedTemplate(basePath = "comparisons")
    static class Templates {
        static native TemplateInstance comparison(ComparisonView view);

        static native TemplateInstance replication(TwinView view);
    }

    private final ComparisonService comparisons;
    private final ComparisonFiles files;

    ComparisonPages(ComparisonService comparisons, ComparisonFiles files) {
        this.comparisons = comparisons;
        this.files = files;
    }

    @GET
    @Path("comparisons")
    public TemplateInstance compare(@BeanParam ComparisonParameters parameters) {
        return Templates.comparison(new ComparisonView(focus(parameters), null, parameters.page()));
    }

    @GET
    @Path("comparisons/replications/{number}")
    public TemplateInstance replication(
            @RestPath int number, @BeanParam ComparisonParameters parameters, @BeanParam WindowQuery window) {
        return Templates.replication(new TwinView(focus(parameters), number, window));
    }

    private Focus focus(ComparisonParameters parameters) {
        return Focus.of(comparisons.open(parameters.runIds()), parameters);
    }

    @GET
    @Path("comparisons/results.{format}")
    @Produces(MediaType.WILDCARD)
    public Response download(@RestPath String format, @BeanParam ComparisonParameters parameters) {
        ComparedRuns runs = comparisons.open(parameters.runIds());
        return files.download(
                ComparisonReport.of(runs, Pages.measure(parameters.measure(), runs.experiment(0))),
                FileFormat.parse(format));
    }
}
