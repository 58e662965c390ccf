package org.shoplab.lab.home;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import org.shoplab.lab.runs.RunEntry;
import org.shoplab.lab.runs.RunService;
import org.shoplab.lab.scenarios.SavedScenario;
import org.shoplab.lab.scenarios.ScenarioService;
import org.shoplab.lab.shops.ShopEntry;
import org.shoplab.lab.shops.ShopService;
import org.shoplab.lab.web.Listing;
import org.shoplab.lab.web.Pages;

/** What is running, what ran last, and what can be run. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
public class HomePage {
    private static final int MOST_ACTIVE_RUNS = 20;
    private static final int RECENT = 6;

    @CheckedTemplate(basePath = "")
    static class Templates {
        static native TemplateInstance home(
                List<RunEntry> active,
                List<RunEntry> recent,
                Listing<SavedScenario> scenarios,
                Listing<ShopEntry> shops);
    }

    private final RunService runs;
    private final ScenarioService scenarios;
    private final ShopService shops;

    HomePage(RunService runs, ScenarioService scenarios, ShopService shops) {
        this.runs = runs;
        this.scenarios = scenarios;
        this.shops = shops;
    }

    @GET
    public TemplateInstance home() {
        return Templates.home(
                runs.newest(true, MOST_ACTIVE_RUNS),
                runs.newest(false, RECENT),
                scenarios.list(null, 1, RECENT),
                shops.list(1, RECENT));
    }
}
