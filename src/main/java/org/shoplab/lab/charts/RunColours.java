package org.shoplab.lab.charts;

import java.util.List;

/** The colours of the runs in a comparison. The baseline is grey, and the next ones have hues that no policy has. */
public final class RunColours {
    private static final List<String> COLOURS = List.of(
            "#7d8797", "#8b5cf6", "#c2410c", "#0e9fa8", "#be185d", "#7a8c00", "#a16207", "#4f46e5", "#e879f9",
            "#15803d", "#fb7185", "#38bdf8");

    private RunColours() {}

    public static String of(int position) {
        return COLOURS.get(position % COLOURS.size());
    }
}
