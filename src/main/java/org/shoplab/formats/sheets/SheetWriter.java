package org.shoplab.formats.sheets;

import java.io.IOException;
import java.util.List;

/** Streams tables to a file, in which text stays text. */
public interface SheetWriter {
    /** Whatever can be written as tables. */
    @FunctionalInterface
    interface Content {
        void write(SheetWriter out) throws IOException;
    }

    void startTable(String name, List<String> header) throws IOException;

    void row(List<Value> values) throws IOException;
}
