package org.shoplab.formats.results;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.plan.Bounds;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.json.JsonWriter;
import org.shoplab.formats.text.Figures;
import org.shoplab.formats.text.TextTable;

/** Writes the two bounds of a plan, or in a shop that has no true bounds, its two scores. */
public final class BoundsOutput {
    private BoundsOutput() {}

    public static void writeJson(Bounds bounds, CompiledShop shop, Writer out) throws IOException {
        JsonWriter.write(out, 2, json -> {
            if (!shop.hasTrueBounds()) {
                json.flag("scores");
            }
            json.number("bestCase", bounds.bestCase());
            json.number("worstCase", bounds.worstCase());
            json.objects("jobs", bounds.jobs(), job -> {
                json.text("job", job.job());
                json.number("bestCase", job.bestCase());
                json.number("worstCase", job.worstCase());
            });
        });
    }

    public static void writeTable(Bounds bounds, CompiledShop shop, Writer out) throws IOException {
        Figures figures = Figures.around(bounds.worstCase() / bounds.jobs().size());
        TextTable table = new TextTable();
        table.add(List.of("job", "best case", "worst case"));
        for (Bounds.JobBounds job : bounds.jobs()) {
            table.add(List.of(job.job(), figures.of(job.bestCase()), figures.of(job.worstCase())));
        }
        table.add(List.of(
                shop.layout().shop().hasWeights() ? "weighted total" : "total",
                figures.of(bounds.bestCase()),
                figures.of(bounds.worstCase())));
        out.write(sentence(bounds, shop) + "\n\n");
        table.write(out);
    }

    public static String sentence(Bounds bounds, CompiledShop compiled) {
        Shop shop = compiled.layout().shop();
        String measure = Measure.objectiveOf(shop).label();
        String best = Figures.single(bounds.bestCase());
        if (!compiled.hasTrueBounds()) {
            return "The plan scores %s of %s in the best case and %s in the worst. These scores only compare plans: they leave out how work pauses here, so the expected %s may lie outside them."
                    .formatted(
                            Figures.amount(bounds.bestCase(), shop.timeUnit()),
                            measure,
                            Figures.single(bounds.worstCase()),
                            measure);
        }
        String range = best.equals(Figures.single(bounds.worstCase())) ? "is" : "lies between " + best + " and";
        return "If the plan is followed unchanged, its expected %s %s %s."
                .formatted(measure, range, Figures.amount(bounds.worstCase(), shop.timeUnit()));
    }
}
