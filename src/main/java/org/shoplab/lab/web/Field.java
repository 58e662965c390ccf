package org.shoplab.lab.web;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One input of a form, as it is shown.
 *
 * @param choices empty for free text
 */
public record Field(
        String name,
        String label,
        String help,
        String value,
        @Nullable String error,
        List<String> choices) {}
