package org.shoplab.lab.charts;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Layout;

/** What a chart and its table say of a job besides its name. Each is empty where the shop states nothing. */
public final class JobLabels {
    private static final int MOST_ASSEMBLIES_NAMED = 3;

    private final Layout layout;
    private final Map<String, List<String>> assemblies = new HashMap<>();

    public JobLabels(Layout layout) {
        this.layout = layout;
        for (Job job : layout.shop().jobs()) {
            job.parts()
                    .distinct()
                    .forEach(part -> assemblies
                            .computeIfAbsent(part, first -> new ArrayList<>())
                            .add(job.name()));
        }
    }

    /** "20 × P-2157 · Customer C". */
    public String product(int job) {
        Job.Product product = layout.job(job).product();
        String part = product.part();
        if (product.quantity() != null) {
            String count =
                    BigDecimal.valueOf(product.quantity()).stripTrailingZeros().toPlainString();
            part = part == null ? "quantity " + count : count + " × " + part;
        }
        return Stream.of(part, product.customer()).filter(Objects::nonNull).collect(joining(" · "));
    }

    /** The jobs that need this one. */
    public String goesInto(int job) {
        List<String> names = assemblies.getOrDefault(layout.job(job).name(), List.of());
        if (names.size() > MOST_ASSEMBLIES_NAMED) {
            return names.get(0) + " and " + Words.count(names.size() - 1, "other job");
        }
        return names.isEmpty() ? "" : Words.listed(names, "and");
    }
}
