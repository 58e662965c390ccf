package org.shoplab.lab.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An address that keeps its other parameters when one is changed. */
public record Link(String path, Map<String, String> parameters) {
    public static Link to(String path) {
        return new Link(path, Map.of());
    }

    /** An empty value leaves the parameter out. */
    public Link with(String name, String value) {
        Map<String, String> changed = new LinkedHashMap<>(parameters);
        changed.compute(name, (same, old) -> value.isEmpty() ? null : value);
        return new Link(path, changed);
    }

    /** For a position in a list, which addresses count from 1. */
    public Link at(String name, @Nullable Integer position) {
        return with(name, position == null ? "" : Integer.toString(position + 1));
    }

    public Link under(String otherPath) {
        return new Link(otherPath, parameters);
    }

    /** For one more parameter to be written after it. */
    public String open() {
        return this + (parameters.isEmpty() ? "?" : "&");
    }

    @Override
    public String toString() {
        return parameters.entrySet().stream()
                .map(parameter -> parameter.getKey() + "="
                        + URLEncoder.encode(parameter.getValue(), UTF_8).replace("%2C", ","))
                .collect(joining("&", path + (parameters.isEmpty() ? "" : "?"), ""));
    }
}
