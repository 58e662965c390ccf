package org.shoplab.formats.shops;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.FieldsInUse;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.formats.sheets.FileFormat;
import org.shoplab.formats.sheets.XlsxReader;
import org.shoplab.formats.tables.ShopTables;
import org.shoplab.formats.text.TextFile;

/** Writes a shop as a file that reads back equal, but for what {@link #warning} names. */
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

    /** The paths in the shop document of the fields that this format leaves out. */
    public static List<String> leftOut(Shop shop, FileFormat format) {
        return format == FileFormat.JSON ? List.of() : FieldsInUse.in(shop).keys();
    }

    /** What CSV and xlsx leave out of this shop. Absent if they hold all of it. */
    public static Optional<String> warning(Shop shop) {
        return Optional.of(FieldsInUse.in(shop))
                .filter(fields -> !fields.isEmpty())
                .map(fields -> "CSV and xlsx leave out %s. Only JSON holds the whole shop.".formatted(fields.words()));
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
