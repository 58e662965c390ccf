package org.shoplab.lab.charts;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.util.List;

/** Writes a chart's data for a {@code data-} attribute, where the template escapes it. */
public final class ChartJson {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private ChartJson() {}

    public static String of(Record chart) {
        return write(chart);
    }

    public static String of(List<? extends Record> charts) {
        return write(charts);
    }

    private static String write(Object chart) {
        try {
            return MAPPER.writeValueAsString(chart);
        } catch (JsonProcessingException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
