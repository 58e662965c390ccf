package org.shoplab.lab.lists;

import static java.util.stream.Collectors.joining;

import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.persistence.TypedQuery;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.platform.Row;

/** Builds the query for one page of a list. In its HQL the entity is {@code it}, and users' text is only ever a parameter. */
public final class Search<E extends Row> {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\p{Z}\\p{Cc}]+");
    private static final int MOST_WORDS = 20;

    private final Class<E> type;
    private final ListQuery query;
    private final StringBuilder from;
    private final List<String> conditions = new ArrayList<>(List.of("true"));
    private final List<Object> parameters = new ArrayList<>();

    public Search(Class<E> type, ListQuery query) {
        this.type = type;
        this.query = query;
        from = new StringBuilder(" from " + type.getSimpleName() + " it");
    }

    /** For an association that may be null. */
    public Search<E> leftJoin(String join) {
        from.append(" left join ").append(join);
        return this;
    }

    /** Each "?" in the condition stands for the value. Without a value, the condition is left out. */
    public Search<E> where(String condition, @Nullable Object value) {
        if (value != null) {
            parameters.add(value);
            conditions.add("(" + condition.replace("?", "?" + parameters.size()) + ")");
        }
        return this;
    }

    /** Keeps the rows that have each of the query's words in one of these columns, in any letter case. */
    public Search<E> matching(String... columns) {
        String condition =
                Stream.of(columns).map(column -> column + " ilike ? escape '!'").collect(joining(" or "));
        BETWEEN_WORDS
                .splitAsStream(query.text())
                .filter(word -> !word.isEmpty())
                .limit(MOST_WORDS)
                .forEach(word -> where(condition, "%" + word.replaceAll("[!%_]", "!$0") + "%"));
        return this;
    }

    public <T> Listing<T> newestFirst(Function<E, T> view) {
        return where("it.id < ?", query.after()).page("desc", view);
    }

    public <T> Listing<T> oldestFirst(Function<E, T> view) {
        return where("it.id > ?", query.after()).page("asc", view);
    }

    private <T> Listing<T> page(String direction, Function<E, T> view) {
        Paging paging = new Paging(
                query.page(), query.size(), select("count(*)", "", Long.class).getSingleResult());
        List<E> rows = select("it", " order by it.id " + direction, type)
                .setFirstResult(paging.offset())
                .setMaxResults(paging.size())
                .getResultList();
        boolean hasMore = paging.end() < paging.total() && !rows.isEmpty();
        return new Listing<>(
                rows.stream().map(view).toList(), paging, query, hasMore ? rows.get(rows.size() - 1).id : null);
    }

    private <T> TypedQuery<T> select(String what, String order, Class<T> result) {
        TypedQuery<T> select = Panache.getEntityManager()
                .createQuery("select " + what + from + " where " + String.join(" and ", conditions) + order, result);
        for (int index = 0; index < parameters.size(); index++) {
            select.setParameter(index + 1, parameters.get(index));
        }
        return select;
    }
}
