package org.shoplab.formats.benchmarks;

import java.util.List;
import org.shoplab.engine.input.InputException;

/** Tells apart the formats that have a row for each job. Nothing in the file names its format, and a short row may fit two. */
final class RowFormats {
    private RowFormats() {}

    /** A file may be cut off if it stops in the last job's line, with no line end. */
    static Instance instance(String name, Size size, List<TextLine> rows, boolean mayBeCutOff) {
        boolean hasThirdNumber = size.line().fieldCount() == 3;
        Instance fixed = hasThirdNumber
                ? new Instance(name, "Singer and Pinedo", () -> SingerPinedo.read(name, size, rows))
                : new Instance(name, "OR-Library", () -> OrLibrary.read(name, size, rows, mayBeCutOff));
        Instance flexible = new Instance(name, "Flexible job shop", () -> FlexibleShop.read(name, size, rows));
        List<FlexibleRow> views = rows.stream().map(FlexibleRow::of).toList();
        boolean allFit = !rows.isEmpty() && views.stream().allMatch(view -> view.isAJobOn(size.machines()));
        boolean hasAFraction = hasThirdNumber && size.line().fields()[2].matches(".*\\.\\d*[1-9].*");
        if (!allFit && !hasAFraction && leadOfFlexible(size, rows, views) <= 0) {
            return fixed;
        }
        if (!isValid(fixed)) {
            return flexible;
        }
        return !hasThirdNumber && views.stream().anyMatch(view -> view.mostChoices() > 1) && isValid(flexible)
                ? fixed.withNote(
                        "the file is read in the OR-Library's format, but it is also a valid flexible job shop. "
                                + "If it is one, add the mean number of choices, such as 1.5, to its first line.")
                : fixed;
    }

    /** The rows that can only be flexible, less those that cannot. It gives a damaged file its own format's message. */
    private static int leadOfFlexible(Size size, List<TextLine> rows, List<FlexibleRow> views) {
        int lead = 0;
        for (int index = 0; index < rows.size(); index++) {
            FlexibleRow view = views.get(index);
            boolean isLast = index == rows.size() - 1;
            boolean fitsFixed = size.line().fieldCount() == 3
                    ? SingerPinedo.fits(rows.get(index))
                    : OrLibrary.fits(rows.get(index), size);
            if (view.isAJobOn(size.machines()) && !fitsFixed) {
                lead++;
            } else if (fitsFixed && !(isLast ? view.mayStartAJobOn(size.machines()) : view.isAJobOn(size.machines()))) {
                lead--;
            }
        }
        return lead;
    }

    private static boolean isValid(Instance instance) {
        try {
            instance.read();
            return true;
        } catch (InputException fault) {
            return false;
        }
    }
}
