package org.shoplab.lab.web;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import java.util.List;
import java.util.function.Function;

/** The items on one page of a list. */
public record Listing<T>(List<T> items, Paging paging) {
    public static <T> Listing<T> of(PanacheQuery<T> query, int page, int size) {
        Paging paging = new Paging(page, size, query.count());
        return new Listing<>(query.page(paging.number() - 1, size).list(), paging);
    }

    public <R> Listing<R> map(Function<T, R> mapper) {
        return new Listing<>(items.stream().map(mapper).toList(), paging);
    }
}
