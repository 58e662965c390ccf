package org.shoplab.formats.reading;

import java.util.EnumSet;
import java.util.List;
import org.shoplab.engine.calendar.WeeklyHours;

/** What a user can say about a shop's files. The flags, the API's fields and the preview's form follow from this list. */
public enum Correction {
    INSTANCE("instance", "Instance", "NAME", "One shop of a file that holds several: its name, or its number from 1."),
    TIME_UNIT(
            "timeUnit",
            "Time unit",
            "UNIT",
            "The unit of the shop's times. If the file states another, it is converted."),
    DATE_ORDER("dateOrder", "Date order", "dmy|mdy|ymd", "How to read a date such as 05/02/27."),
    SERIALS(
            "serials",
            "Serial dates",
            "yes|no",
            "Whether a release or due such as 46402 is a spreadsheet's number for a date."),
    START("start", "Start", "DATE", "When the shop starts, such as 2027-01-04 06:00. Dates need it."),
    HOURS(
            "hours",
            "Working hours",
            "TEXT",
            "Such as " + WeeklyHours.EXAMPLE + ", or always. A shop without hours never stops."),
    HOLIDAYS("holidays", "Holidays", "DATES", "Such as 2027-01-01, 2027-12-24..2027-12-31, or none."),
    ENCODING("encoding", "Encoding", "NAME", "Such as UTF-8 or windows-1250. Change it if letters look wrong."),
    SEPARATOR("separator", "Separator", "comma|semicolon|tab|bar", "What stands between the cells."),
    DECIMAL(
            "decimal",
            "Decimal mark",
            "point|comma",
            "Whether 1.250 is one and a quarter (point), or over a thousand (comma)."),
    SHEET("sheet", "Sheet", "NAME[=ignore]", "Use this sheet or file in place of others of its kind, or leave it out."),
    HEADER("header", "Header row", "[SHEET!]ROW", "The row of the column names, or 0 for none."),
    COLUMN("column", "Column", "[SHEET!]COLUMN=MEANING", "What a column holds, by its name or letter."),
    GROUP("group", "Group", "NAME=GROUP", "In a new version, the group that a machine's name stands for, or new.");

    private final String key;
    private final String label;
    private final String syntax;
    private final String help;

    Correction(String key, String label, String syntax, String help) {
        this.key = key;
        this.label = label;
        this.syntax = syntax;
        this.help = help;
    }

    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public String syntax() {
        return syntax;
    }

    public String help() {
        return help;
    }

    /** Empty if it takes free text. */
    public List<String> choices() {
        return syntax.contains("|") ? List.of(syntax.split("\\|")) : List.of();
    }

    /** Whether it is about one sheet or one name, and so may be given several times. */
    public boolean isRepeatable() {
        return isForASheet() || this == GROUP;
    }

    /** Whether it means anything only for a shop's next version. */
    public boolean needsACurrentVersion() {
        return this == GROUP;
    }

    public boolean isForASheet() {
        return this == SHEET || this == HEADER || this == COLUMN;
    }

    /** Whether it means anything for a file that is not a table. */
    public boolean isForAnyFormat() {
        return EnumSet.of(INSTANCE, TIME_UNIT, START, HOURS, HOLIDAYS, ENCODING).contains(this);
    }
}
