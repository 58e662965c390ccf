package org.shoplab.formats.sheets;

import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.text.UserFile;

/** How much the files of one import may still put into memory. A small file can unfold into a vast one. */
public final class Allowance {
    public static final int MOST_ROWS = 1_000_000;
    static final int MOST_COLUMNS = 16_384;
    private static final int MOST_SHEETS = 200;

    private long unzipped;
    private long characters;
    private int rows;
    private int sheets;

    void takeUnzipped(long bytes) {
        unzipped += Math.min(bytes, Integer.MAX_VALUE);
        checkSize(unzipped);
    }

    void takeCharacters(int count) {
        characters += count;
        checkSize(characters);
    }

    private static void checkSize(long size) {
        if (size > UserFile.MOST_BYTES) {
            throw new InputException(
                    "once unzipped, the file is larger than the limit of %s MB. Remove what the shop does not need, or save it as CSV."
                            .formatted(UserFile.MOST_MEGABYTES));
        }
    }

    void takeRow() {
        if (++rows > MOST_ROWS) {
            throw new InputException("there are more than %s. A shop can have %s."
                    .formatted(Words.count(MOST_ROWS, "row"), Words.count(Shop.MOST_OPERATIONS, "operation")));
        }
    }

    void takeSheet() {
        if (++sheets > MOST_SHEETS) {
            throw new InputException("there are more than %s. Remove those that the shop does not need."
                    .formatted(Words.count(MOST_SHEETS, "sheet")));
        }
    }
}
