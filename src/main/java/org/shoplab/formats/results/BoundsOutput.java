package org.shoplab.formats.results;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.plan.Bounds;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.json.JsonWriter;
import org.shoplab.formats.text.Figures;
import org.shoplab.formats.text.TextTable;

/** Writes the two bounds of a plan. */
public final class BoundsOutput {
    private BoundsOutput() {}

    public static void writeJson(Bounds bounds, Writer out) throws IOException {
        JsonWriter.write(out, 2, json -> {
            json.number("bestCase", bounds.bestCase());
            json.number("worstCase", bounds.worstCase());
            json.objects("jobs", bounds.jobs(), job -> {
                json.text("job", job.job());
                json.number("bestCase", job.bestCase());
                json.number("worstCase", job.worstCase());
            });
        });
    }

    public static void writeTable(Bounds bounds, Shop shop, Writer out) throws IOException {
        Figures figures = Figures.around(bounds.worstCase() / bounds.jobs().size());
        TextTable table = new TextTable();
        table.add(List.of("job", "best case", "worst case"));
        for (Bounds.JobBounds job : bounds.jobs()) {
            table.add(List.of(job.job(), figures.of(job.bestCase()), figures.of(job.worstCase())));
        }
        table.add(List.of(
                shop.hasWeights() ? "weighted total" : "total",
                figures.of(bounds.bestCase()),
                figures.of(bounds.worstCase())));
        out.write(sentence(bounds, shop) + "\n\n");
        table.write(out);
    }

    public static String sentence(Bounds bounds, Shop shop) {
        String measure = Measure.objectiveOf(shop).label();
        String best = Figures.single(bounds.bestCase());
        String range = best.equals(Figures.single(bounds.worstCase())) ? "is" : "lies between " + best + " and";
        return "If the plan is followed unchanged, its expected %s %s %s."
                .formatted(measure, range, Figures.amount(bounds.worstCase(), shop.timeUnit()));
    }
}
