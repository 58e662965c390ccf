package org.shoplab.lab.shops;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Crew;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.text.Figures;
import org.shoplab.lab.lists.Paging;

/** What the shop page shows. */
public record ShopView(
        SavedShop saved,
        VersionService.Family family,
        List<GroupLoad> loads,
        boolean isPlain,
        boolean hasGroupDetails,
        Paging paging,
        Paging stepPaging,
        Paging groupPaging,
        Paging crewPaging) {
    private static final int JOBS_ON_A_PAGE = 20;
    static final int STEPS_ON_A_PAGE = 40;
    private static final int ROWS_ON_A_PAGE = 100;

    /** Which page of each table a URL asks for. The first is that of the jobs, and the steps are those of their routings. */
    public record PageNumbers(
            @RestQuery int page,
            @RestQuery int steps,
            @RestQuery int groups,
            @RestQuery int crews) {}

    static ShopView of(SavedShop saved, VersionService.Family family, PageNumbers pages) {
        Paging jobs = new Paging(pages.page, JOBS_ON_A_PAGE, saved.shop().jobs().size());
        int longestRouting = jobs.of(saved.shop().jobs()).stream()
                .mapToInt(job -> job.operations().size())
                .max()
                .orElseThrow();
        CompiledShop compiled = new CompiledShop(saved.shop());
        return new ShopView(
                saved,
                family,
                GroupLoad.of(compiled),
                compiled.isPlain(),
                saved.shop().groups().stream()
                        .anyMatch(group -> !ShopLabels.groupDetails(group).isEmpty()),
                jobs,
                new Paging(pages.steps, STEPS_ON_A_PAGE, longestRouting),
                new Paging(pages.groups, ROWS_ON_A_PAGE, saved.shop().groups().size()),
                new Paging(pages.crews, ROWS_ON_A_PAGE, saved.shop().crews().size()));
    }

    public Shop shop() {
        return saved.shop();
    }

    public List<Job> jobs() {
        return paging.of(shop().jobs());
    }

    public List<GroupLoad> loadsShown() {
        return groupPaging.of(loads);
    }

    public List<Crew> crewsShown() {
        return crewPaging.of(shop().crews());
    }

    public Figures figures() {
        return Figures.around(
                loads.stream().mapToDouble(GroupLoad::workPerMachine).max().orElseThrow());
    }

    public String bottleneck() {
        List<GroupLoad> busiest = loads.stream().filter(GroupLoad::isBottleneck).toList();
        if (busiest.isEmpty()) {
            return isPlain
                    ? "No operation takes any time, so there is no bottleneck."
                    : "No work is left for the shop's own machines, so there is no bottleneck.";
        }
        return "%s %s, with %s of work%s for each machine."
                .formatted(
                        Words.listed(
                                busiest.stream()
                                        .map(load -> load.group().name())
                                        .toList(),
                                "and"),
                        busiest.size() == 1 ? "is the bottleneck" : "are the bottlenecks",
                        Figures.amount(
                                busiest.get(0).workPerMachine(), requireNonNullElse(shop().timeUnit(), "time units")),
                        isPlain ? "" : " left");
    }
}
