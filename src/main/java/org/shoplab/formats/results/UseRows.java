package org.shoplab.formats.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoplab.engine.experiment.Breakdown;
import org.shoplab.engine.experiment.GroupUse;
import org.shoplab.engine.experiment.Results;
import org.shoplab.engine.shop.Crew;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.formats.sheets.Value;

/** A row for each group, or for each crew. A plain shop's groups keep the columns that they have always had. */
final class UseRows implements BreakdownRows {
    private final Results results;
    private final boolean listsCrews;
    private final boolean splitsUtilisation;
    private final DoubleFunction<Value> figures;

    UseRows(Results results, boolean listsCrews, DoubleFunction<Value> figures) {
        this.results = results;
        this.listsCrews = listsCrews;
        this.figures = figures;
        splitsUtilisation = !results.experiment().compiled().isPlain();
    }

    @Override
    public List<String> header() {
        if (listsCrews) {
            return List.of("crew", "utilisation");
        }
        return Stream.concat(
                        Stream.of("group", "machines", "utilisation", "waiting"),
                        splitsUtilisation ? Stream.of("run", "setup", "repair") : Stream.empty())
                .toList();
    }

    @Override
    public Iterable<List<Value>> of(int cell, int policy) {
        ShopModel model = results.experiment().model(cell);
        Breakdown breakdown = results.breakdown(cell, policy);
        List<Crew> crews = model.layout().shop().crews();
        return listsCrews
                ? IntStream.range(0, crews.size())
                        .mapToObj(crew -> List.of(
                                Value.of(crews.get(crew).name()),
                                share(breakdown.crews().get(crew))))
                        .toList()
                : IntStream.range(0, breakdown.groups().size())
                        .mapToObj(group ->
                                groupRow(model, group, breakdown.groups().get(group)))
                        .toList();
    }

    /** An outside group has no number of machines, and so no utilisation. */
    private List<Value> groupRow(ShopModel model, int number, GroupUse use) {
        Group group = model.layout().group(number);
        DoubleFunction<Value> inside = share -> group.outside() ? Value.BLANK : share(share);
        List<Value> row = new ArrayList<>(List.of(
                Value.of(group.name()),
                group.outside() ? Value.BLANK : Value.of(group.machines()),
                inside.apply(use.utilisation()),
                figures.apply(use.waiting())));
        if (splitsUtilisation) {
            DoubleStream.of(use.run(model, number), use.setup(), use.repair(model, number))
                    .mapToObj(inside)
                    .forEach(row::add);
        }
        return row;
    }

    private Value share(double share) {
        return BreakdownRows.share(share, figures);
    }
}
