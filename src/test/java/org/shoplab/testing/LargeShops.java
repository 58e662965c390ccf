package org.shoplab.testing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;

/** Shops and scenarios at the limits. */
public final class LargeShops {
    public static final int LARGEST_PAGE = 2_000_000;

    private LargeShops() {}

    /** Its jobs arrive as fast as one machine in each group can do them, so that queues stay short. */
    public static Shop of(int jobs, int steps, int groups) {
        return Shops.of(IntStream.range(0, jobs)
                .mapToObj(job -> {
                    double release = Math.floor(8.0 * job * steps / groups);
                    return new Job(
                            "Order " + job,
                            release,
                            release + 9 * steps,
                            1,
                            IntStream.range(0, steps)
                                    .mapToObj(step -> new Operation(
                                            "Group " + (job * (steps + 1) + step) % groups, 3 + (job + 3 * step) % 7))
                                    .toList());
                })
                .toArray(Job[]::new));
    }

    /** For a scenario's field, with ' for ". */
    public static String policies(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(k -> "'atc(k=%s)'".formatted(k))
                .collect(joining(", ", "'policies': [", "]"));
    }

    /** So many values of a condition, from 0.01 up. */
    public static String values(String condition, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(value -> Double.toString(value / 100.0))
                .collect(joining(", ", "'" + condition + "': [", "]"));
    }

    /** The page, which must be there and under 2 MB. */
    public static Document smallPage(Site site, String path) {
        Response response = site.get(path);
        assertThat(response.asByteArray().length).as(path).isLessThan(LARGEST_PAGE);
        return Site.parse(response, 200);
    }
}
