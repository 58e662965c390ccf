package org.shoplab.lab.api;

import static java.util.Objects.requireNonNullElse;

import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.input.Words;
import org.shoplab.lab.lists.ListQuery;

/** The query parameters of every list. They arrive as text, so that a bad one gets a message and not a bare 404. */
public record ListParameters(
        @RestQuery @Parameter(description = "Words that must all be found") @Nullable
        String q,

        @RestQuery
        @Parameter(
                description = "The archived items in place of the others, where a list has any",
                schema = @Schema(type = SchemaType.BOOLEAN))
        @Nullable
        String archived,

        @RestQuery
        @Parameter(description = "From 1 to 200; 50 by default", schema = @Schema(type = SchemaType.INTEGER))
        @Nullable
        String limit,

        @RestQuery @Parameter(description = "Set by `next`") @Nullable
        String after) {
    private static final int USUAL_LIMIT = 50;
    private static final Range LIMITS = new Range(1, 200);

    ListQuery query() {
        return new ListQuery(
                "", requireNonNullElse(q, ""), flag("archived", archived), 1, size(limit), whole("after", after));
    }

    public static int size(@Nullable String limit) {
        return limit == null ? USUAL_LIMIT : LIMITS.checkWhole("the limit", Numbers.parseWhole("the limit", limit));
    }

    public static boolean flag(String name, @Nullable String value) {
        if (value != null && !value.equals("true") && !value.equals("false")) {
            throw new InputException("the parameter %s is %s. Use true or false.".formatted(name, Words.quoted(value)));
        }
        return "true".equals(value);
    }

    public static @Nullable Long whole(String name, @Nullable String value) {
        return value == null ? null : Numbers.parseWhole("the parameter " + name, value);
    }
}
