package org.shoplab.lab.results;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.shoplab.engine.experiment.Breakdown;
import org.shoplab.engine.experiment.GroupUse;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.formats.text.Figures;
import org.shoplab.lab.lists.Paging;

/** How busy each group and crew was, under one policy in one cell. The busiest come first, and outside groups last. */
public record UtilisationView(List<GroupRow> groups, List<CrewRow> crews, Paging groupPaging, Paging crewPaging) {
    private static final int ROWS_ON_A_PAGE = 100;

    /** The run, set-up and repair are shares of the open time, and add up to the utilisation. */
    public record GroupRow(Group group, double utilisation, double run, double setup, double repair, String waiting) {
        /** Where the repairs begin in the stacked bar. */
        public double runAndSetup() {
            return run + setup;
        }
    }

    public record CrewRow(String name, double utilisation) {}

    static UtilisationView of(ShopModel model, Breakdown breakdown, int groupPage, int crewPage) {
        Figures figures = Figures.around(
                breakdown.groups().stream().mapToDouble(GroupUse::waiting).max().orElse(0));
        return new UtilisationView(
                IntStream.range(0, breakdown.groups().size())
                        .mapToObj(group -> row(model, group, breakdown.groups().get(group), figures))
                        .sorted(Comparator.comparing((GroupRow row) -> row.group.outside())
                                .thenComparingDouble(row -> -row.utilisation))
                        .toList(),
                IntStream.range(0, breakdown.crews().size())
                        .mapToObj(crew -> new CrewRow(
                                model.layout().shop().crews().get(crew).name(),
                                breakdown.crews().get(crew)))
                        .sorted(Comparator.comparingDouble(row -> -row.utilisation))
                        .toList(),
                new Paging(groupPage, ROWS_ON_A_PAGE, breakdown.groups().size()),
                new Paging(crewPage, ROWS_ON_A_PAGE, breakdown.crews().size()));
    }

    /** Rounding can leave a group that only sets up a run just below 0, which no bar can have. */
    private static GroupRow row(ShopModel model, int group, GroupUse use, Figures figures) {
        return new GroupRow(
                model.layout().group(group),
                use.utilisation(),
                Math.max(0, use.run(model, group)),
                use.setup(),
                Math.max(0, use.repair(model, group)),
                figures.of(use.waiting()));
    }

    public List<GroupRow> groupsShown() {
        return groupPaging.of(groups);
    }

    public List<CrewRow> crewsShown() {
        return crewPaging.of(crews);
    }

    public boolean hasSetups() {
        return groups.stream().anyMatch(row -> row.setup > 0);
    }

    public boolean hasRepairs() {
        return groups.stream().anyMatch(row -> row.repair > 0);
    }

    /** How many columns split the utilisation: none where all of it is runs. */
    public int parts() {
        int besideRuns = (hasSetups() ? 1 : 0) + (hasRepairs() ? 1 : 0);
        return besideRuns == 0 ? 0 : besideRuns + 1;
    }
}
