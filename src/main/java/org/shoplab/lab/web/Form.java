package org.shoplab.lab.web;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A plain form: a column of fields and one button. */
public record Form(
        String action,
        String button,
        List<Field> fields,
        @Nullable String error) {}
