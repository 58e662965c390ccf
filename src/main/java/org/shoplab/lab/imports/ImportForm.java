package org.shoplab.lab.imports;

import static java.util.Objects.requireNonNull;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.Unit;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.reading.Correction;
import org.shoplab.formats.reading.Corrections;
import org.shoplab.formats.reading.FormerNames;
import org.shoplab.formats.shops.Reading;
import org.shoplab.formats.shops.ShopDifference;
import org.shoplab.formats.shops.ShopFile;
import org.shoplab.formats.tables.TablePreview;
import org.shoplab.formats.text.UserFile;
import org.shoplab.lab.shops.SavedShop;
import org.shoplab.lab.shops.ShopEntry;
import org.shoplab.lab.web.Field;
import org.shoplab.lab.web.FormValues;
import org.shoplab.lab.web.Pages;
import org.shoplab.lab.web.Uploads;

/** The files of an import as they were read, with the controls that correct the reading. */
public final class ImportForm {
    private static final String FILE = "file";
    private static final int JOBS_SHOWN = 8;
    private static final int EDITS_SHOWN = 30;
    private static final int UNUSED_TABLES_SHOWN = 8;
    private static final List<String> ENCODINGS = List.of(
            "UTF-8",
            "UTF-16LE",
            "windows-1252 Western",
            "windows-1250 Central European",
            "windows-1251 Cyrillic",
            "windows-1253 Greek",
            "windows-1254 Turkish",
            "windows-1255 Hebrew",
            "windows-1256 Arabic",
            "windows-1257 Baltic",
            "windows-1258 Vietnamese",
            "windows-874 Thai",
            "windows-31j Japanese",
            "GBK Simplified Chinese",
            "Big5 Traditional Chinese",
            "windows-949 Korean",
            "IBM850 DOS",
            "MacRoman Macintosh");
    private static final Map<String, String> WORDS =
            Map.of("dmy", "day, month, year", "mdy", "month, day, year", "ymd", "year, month, day");

    private final FormValues values;
    private final Corrections corrections;
    private final @Nullable SavedShop replaced;
    private final FormerNames formerNames;
    private @Nullable Reading reading;

    /** For a new shop, none is replaced. */
    ImportForm(FormValues values, @Nullable SavedShop replaced, FormerNames formerNames) {
        this.formerNames = formerNames;
        this.values = values;
        this.replaced = replaced;
        corrections = Corrections.of(correction -> values.all(correction.key()));
    }

    /** Reads the files that came with the request. */
    ImportForm read() {
        reading = values.check(
                        FILE,
                        () -> Uploads.read(
                                FILE,
                                files -> ShopFile.read(
                                        files, corrections, replaced == null ? null : replaced.shop(), formerNames)))
                .orElse(null);
        return this;
    }

    Response submit(Function<Shop, ShopEntry> save, Supplier<TemplateInstance> again) {
        Optional<String> name = values.readOptionalName()
                .or(() ->
                        Optional.ofNullable(replaced).map(saved -> saved.shop().name()));
        return values.submit(
                () -> {
                    Shop shop = Optional.ofNullable(shop())
                            .orElseThrow(
                                    () -> new InputException("nothing is saved yet. Settle the problems below first."));
                    return Pages.seeOther(save.apply(name.map(shop::named).orElse(shop))
                            .about()
                            .url());
                },
                again);
    }

    public @Nullable SavedShop replaced() {
        return replaced;
    }

    public @Nullable Reading reading() {
        return reading;
    }

    public @Nullable Shop shop() {
        return reading == null ? null : reading.shop();
    }

    public List<Job> firstJobs() {
        return Stream.ofNullable(shop())
                .flatMap(shop -> shop.jobs().stream())
                .limit(JOBS_SHOWN)
                .toList();
    }

    /** Against the version that it would replace. */
    public List<ShopDifference.Edit> edits() {
        Shop shop = shop();
        return shop == null || replaced == null
                ? List.of()
                : ShopDifference.between(
                        replaced.shop(), shop.named(replaced.shop().name()));
    }

    public int editsShown() {
        return EDITS_SHOWN;
    }

    /** Those that matter for this file, and any that were given. */
    public List<Field> settings() {
        Map<Correction, String> detected =
                reading == null ? Map.of() : reading.findings().detected();
        return Stream.of(Correction.values())
                .filter(correction ->
                        !correction.isRepeatable() && (detected.containsKey(correction) || corrections.has(correction)))
                .map(correction -> setting(correction, detected.getOrDefault(correction, "")))
                .toList();
    }

    private Field setting(Correction correction, String detected) {
        List<Field.Choice> choices = choices(correction);
        boolean isAsked =
                requireNonNull(reading).findings().faults().stream().anyMatch(fault -> fault.fix() == correction);
        String none = !detected.isEmpty()
                ? "Detected: " + WORDS.getOrDefault(detected, detected)
                : isAsked ? "Choose…" : "Not stated";
        return new Field(
                correction.key(),
                correction.label(),
                (choices.isEmpty() && !detected.isEmpty()
                                ? "If left empty: %s. ".formatted(Words.quoted(detected))
                                : "")
                        + correction.help(),
                values.text(correction.key()),
                isAsked ? "This settles a problem above." : null,
                choices.isEmpty()
                        ? choices
                        : Stream.concat(Stream.of(new Field.Choice("", none)), choices.stream())
                                .toList(),
                Field.Input.TEXT);
    }

    private List<Field.Choice> choices(Correction correction) {
        List<String> names = switch (correction) {
            case INSTANCE -> requireNonNull(reading).instances();
            case TIME_UNIT -> Unit.labels();
            case ENCODING -> ENCODINGS;
            default -> correction.choices();
        };
        return names.stream()
                .map(name -> correction == Correction.ENCODING
                        ? new Field.Choice(name.replaceFirst(" .*", ""), name.replaceFirst(" (.*)", " ($1)"))
                        : new Field.Choice(name, WORDS.getOrDefault(name, name)))
                .toList();
    }

    /** For the names in the file that are not simply those of the shop's groups. */
    public List<Field> groups() {
        return reading == null || replaced == null
                ? List.of()
                : GroupControls.of(reading.findings().matches(), replaced.shop().groups());
    }

    Map<String, String> chosenGroups() {
        return requireNonNull(reading).findings().chosenGroups();
    }

    /** Those in use, and the first few of the rest. */
    public List<TableControls> tables() {
        List<TableControls> shown = new ArrayList<>();
        int unused = 0;
        for (TablePreview table : reading == null ? List.<TablePreview>of() : reading.tables()) {
            if (table.used()
                    || table.isChosen(corrections)
                    || (table.topRows().size() + table.rowCount() > 1 && unused++ < UNUSED_TABLES_SHOWN)) {
                shown.add(new TableControls(table, corrections));
            }
        }
        return shown;
    }

    public int mostMegabytes() {
        return UserFile.MOST_MEGABYTES;
    }

    public @Nullable String error() {
        return Optional.ofNullable(values.error(FILE)).orElseGet(() -> values.error(FormValues.WHOLE));
    }

    public Field name() {
        return values.field(
                "name",
                "Name (optional)",
                replaced == null ? "In place of the file's name." : "Otherwise it keeps its name.");
    }

    /** Absent for a new shop. */
    public @Nullable Field version() {
        return replaced == null ? null : values.versionField(replaced.about().version());
    }
}
