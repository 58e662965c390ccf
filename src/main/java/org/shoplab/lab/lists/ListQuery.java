package org.shoplab.lab.lists;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.core.UriInfo;
import java.net.URLEncoder;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Which part of a list to show. Pages count from the start. The API goes on after an id, so that a script meets no item
 * twice when others are added.
 *
 * @param path the list's own address
 * @param text words that must all be found
 * @param archived the archived items in place of the others
 */
public record ListQuery(
        String path,
        String text,
        boolean archived,
        int page,
        int size,
        @Nullable Long after) {
    /** From a page's parameters {@code q}, {@code archived} and {@code page}. */
    public static ListQuery of(UriInfo uri, int size) {
        Function<String, String> parameter =
                name -> requireNonNullElse(uri.getQueryParameters().getFirst(name), "");
        String page = parameter.apply("page");
        return new ListQuery(
                uri.getRequestUri().getRawPath(),
                parameter.apply("q"),
                parameter.apply("archived").equals("true"),
                page.matches("\\d{1,9}") ? Integer.parseInt(page) : 1,
                size,
                null);
    }

    public static ListQuery first(int size) {
        return new ListQuery("", "", false, 1, size, null);
    }

    public boolean isNarrowed() {
        return archived || !text.isBlank();
    }

    /** This search's address, ready for a page number. */
    public String url() {
        return path + "?" + (text.isEmpty() ? "" : "q=" + URLEncoder.encode(text, UTF_8) + "&")
                + (archived ? "archived=true&" : "");
    }
}
