package org.shoplab.formats.plans;

import java.util.List;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.plan.NamedPlan;
import org.shoplab.engine.plan.Plan;
import org.shoplab.engine.shop.Layout;
import org.shoplab.formats.documents.PlanDocument;
import org.shoplab.formats.json.JsonReader;
import org.shoplab.formats.sheets.Allowance;
import org.shoplab.formats.sheets.CsvReader;
import org.shoplab.formats.sheets.Separator;
import org.shoplab.formats.sheets.XlsxReader;
import org.shoplab.formats.text.Encodings;
import org.shoplab.formats.text.TextFile;
import org.shoplab.formats.text.UserFile;

/** Reads a plan from a plan document, or from dispatch lists as CSV, TSV or xlsx. */
public final class PlanFile {
    private PlanFile() {}

    /** Under the file's name. */
    public static NamedPlan readNamed(UserFile file, Layout layout) {
        return NamedPlan.of(NamedPlan.nameFrom(UserFile.titleOf(file.name())), read(file, layout), layout);
    }

    public static Plan read(UserFile file, Layout layout) {
        try {
            return file.isZip()
                    ? DispatchListReader.read(XlsxReader.read(file, new Allowance()), layout)
                    : readText(file, layout);
        } catch (InputException fault) {
            throw fault.namesAFile() ? fault : fault.inFile(file.name());
        }
    }

    private static Plan readText(UserFile file, Layout layout) {
        Encodings.checkIsText(file);
        TextFile text =
                TextFile.decode(file, Encodings.isCodePage(file) ? Encodings.WESTERN : Encodings.unicodeOf(file));
        return JsonReader.isJson(text.text())
                ? PlanDocument.read(text, layout)
                : DispatchListReader.read(
                        List.of(CsvReader.read(text, Separator.detect(text.text()), new Allowance())), layout);
    }
}
