package org.shoplab.formats.shops;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.formats.sheets.FileFormat;
import org.shoplab.formats.sheets.XlsxReader;
import org.shoplab.formats.tables.ShopTables;
import org.shoplab.formats.text.TextFile;

/** Writes a shop as a file that reads back equal. */
public final class ShopExport {
    /** Without it, Excel takes UTF-8 for a code page. */
    private static final byte[] BYTE_ORDER_MARK = "\uFEFF".getBytes(UTF_8);

    private ShopExport() {}

    /** Refuses a workbook that would be too large to import. */
    public static byte[] bytesOf(Shop shop, FileFormat format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            write(shop, format, out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        byte[] bytes = out.toByteArray();
        if (format == FileFormat.XLSX && !XlsxReader.isWithinTheLimit(bytes)) {
            throw new InputException("as a workbook, this shop would be too large to import again. Export it as CSV.");
        }
        return bytes;
    }

    private static void write(Shop shop, FileFormat format, OutputStream out) throws IOException {
        if (format == FileFormat.CSV) {
            out.write(BYTE_ORDER_MARK);
        }
        format.write(out, text -> text.write(ShopDocument.write(shop)), tables -> ShopTables.write(shop, tables));
    }

    /** A small shop that uses every column, to be overwritten with one's own. */
    public static Shop template() {
        return ShopDocument.read(TextFile.ofResource("/examples/template.json"));
    }
}
