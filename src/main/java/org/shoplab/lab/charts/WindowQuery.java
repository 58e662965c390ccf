package org.shoplab.lab.charts;

import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.shop.Shop;
import org.shoplab.lab.lists.Paging;

/**
 * Which part of some schedules a URL asks for. The numbers are of pages, and 0 where it names none.
 *
 * @param job a name. The pages that the URL leaves open are those on which this job begins
 */
public record WindowQuery(
        @RestQuery int schedules,
        @RestQuery int machines,
        @RestQuery int period,
        @RestQuery int jobs,
        @RestQuery @Nullable String job) {
    /** In the schedules that a page holds at once. */
    private static final int MOST_OPERATIONS = 2 * Shop.MOST_OPERATIONS;

    /** Which of so many schedules to replay, if the largest has this many operations. */
    public Paging schedulesAmong(int count, int operations) {
        return new Paging(schedules, MOST_OPERATIONS / operations, count);
    }
}
