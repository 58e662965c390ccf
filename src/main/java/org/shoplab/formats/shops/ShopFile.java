package org.shoplab.formats.shops;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.Timeline;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.benchmarks.Instance;
import org.shoplab.formats.reading.Correction;
import org.shoplab.formats.reading.Corrections;
import org.shoplab.formats.reading.Findings;
import org.shoplab.formats.reading.FormerNames;
import org.shoplab.formats.reading.TimeSettings;
import org.shoplab.formats.sheets.Allowance;
import org.shoplab.formats.sheets.CsvReader;
import org.shoplab.formats.sheets.Separator;
import org.shoplab.formats.sheets.Sheet;
import org.shoplab.formats.sheets.XlsxReader;
import org.shoplab.formats.tables.TablePreview;
import org.shoplab.formats.tables.TableShop;
import org.shoplab.formats.text.TextFile;
import org.shoplab.formats.text.UserFile;

/** Reads a shop from files of any supported format. */
public final class ShopFile {

    private final Corrections corrections;
    private final @Nullable Shop previous;
    private final FormerNames formerNames;
    private final Findings findings = new Findings();
    private final Set<String> formats = new LinkedHashSet<>();
    private List<TablePreview> tables = List.of();
    private List<String> instances = List.of();

    private ShopFile(Corrections corrections, @Nullable Shop previous, FormerNames formerNames) {
        this.formerNames = formerNames;
        this.corrections = corrections;
        this.previous = previous;
    }

    public static Reading read(List<UserFile> files, Corrections corrections) {
        return read(files, corrections, null);
    }

    /** For a new version of a shop. What tables do not state stays as in the previous one. */
    public static Reading read(List<UserFile> files, Corrections corrections, @Nullable Shop previous) {
        return read(files, corrections, previous, FormerNames.NONE);
    }

    /** The same, for tables that may call the previous version's groups by their former names. */
    public static Reading read(
            List<UserFile> files, Corrections corrections, @Nullable Shop previous, FormerNames formerNames) {
        ShopFile reader = new ShopFile(corrections, previous, formerNames);
        Optional<Shop> shop = Optional.empty();
        try {
            shop = reader.shopIn(files);
        } catch (InputException fault) {
            reader.findings.addLast(
                    files.size() == 1 && !fault.namesAFile()
                            ? fault.inFile(files.get(0).name())
                            : fault);
        }
        return new Reading(
                reader.findings.hasFaults() ? null : shop.orElseThrow(),
                String.join(" and ", reader.formats),
                reader.findings,
                reader.tables,
                reader.instances);
    }

    private Optional<Shop> shopIn(List<UserFile> files) {
        if (files.isEmpty()) {
            throw new InputException("no file was chosen. Choose one.");
        }
        Stream.of(Correction.values())
                .forEach(correction -> findings.check(correction, () -> corrections.checked(correction)));
        if (previous == null && corrections.has(Correction.GROUP)) {
            throw new InputException("a group can be chosen only for a shop's next version. Leave it out.");
        }
        Allowance allowance = new Allowance();
        List<Sheet> sheets = new ArrayList<>();
        for (UserFile file : findings.hasFaults() ? List.<UserFile>of() : files) {
            if (file.isZip()) {
                formats.add("xlsx");
                sheets.addAll(XlsxReader.read(file, allowance));
                continue;
            }
            Optional<TextFile> text = Decoding.textOf(file, corrections, findings);
            Optional<WholeShopFormat> format = text.flatMap(this::wholeShopFormatOf);
            if (format.isPresent()) {
                if (files.size() > 1) {
                    throw new InputException(
                                    "this file holds a whole shop, so it cannot be joined with others. Give it alone.")
                            .inFile(file.name());
                }
                return wholeShop(text.orElseThrow(), format.get());
            }
            text.ifPresent(table -> sheets.add(sheetOf(table, allowance)));
        }
        return findings.hasFaults()
                ? Optional.empty()
                : shopIn(sheets, UserFile.titleOf(files.get(0).name()));
    }

    /** Naming a separator says that the file is a table. */
    private Optional<WholeShopFormat> wholeShopFormatOf(TextFile file) {
        return corrections.has(Correction.SEPARATOR) ? Optional.empty() : WholeShopFormat.of(file.text());
    }

    private Sheet sheetOf(TextFile file, Allowance allowance) {
        Separator detected = Separator.detect(file.text());
        findings.detect(Correction.SEPARATOR, detected.key());
        Separator separator = corrections
                .find(Correction.SEPARATOR)
                .map(key -> Separator.valueOf(key.toUpperCase(Locale.ROOT)))
                .orElse(detected);
        formats.add(separator == Separator.TAB ? "TSV" : "CSV");
        return CsvReader.read(file, separator, allowance);
    }

    private Optional<Shop> shopIn(List<Sheet> sheets, String title) {
        refuseUnless(correction -> correction != Correction.INSTANCE);
        TableShop reader = new TableShop(sheets, corrections, findings);
        tables = reader.previews();
        return reader.read(title, previous, formerNames);
    }

    private Optional<Shop> wholeShop(TextFile file, WholeShopFormat format) {
        refuseUnless(Correction::isForAnyFormat);
        format.label().ifPresent(formats::add);
        List<Instance> found = format.instances(file);
        formats.add(found.get(0).format());
        return findings.check(Correction.INSTANCE, () -> file.parse(text -> pick(found)))
                .map(instance -> {
                    instance.notes().forEach(note -> findings.note(new InputException(note)));
                    Shop shop = timed(instance.read());
                    if (previous != null) {
                        ReplacementNote.on(previous, shop).ifPresent(findings::report);
                    }
                    return shop;
                });
    }

    private Instance pick(List<Instance> found) {
        List<String> names = found.stream().map(Instance::name).toList();
        String wanted = corrections.find(Correction.INSTANCE).orElse(null);
        if (found.size() > 1) {
            instances = names;
            findings.offer(Correction.INSTANCE);
        }
        if (wanted == null && found.size() > 1) {
            throw new InputException("the file holds %s instances: %s. Choose one by name or number."
                    .formatted(names.size(), Words.listed(names, "and")));
        }
        if (wanted != null && !names.contains(wanted) && wanted.matches("\\d{1,9}")) {
            return found.get(new Range(1, names.size()).checkWhole("the instance", Integer.parseInt(wanted)) - 1);
        }
        return wanted == null ? found.get(0) : Words.choose("instance", wanted, found, Instance::name);
    }

    /** With the unit, start and calendar that the user gave. */
    private Shop timed(Shop shop) {
        TimeSettings settings = TimeSettings.read(corrections, TimeSettings.textsOf(shop), findings);
        if (shop.timeUnit() != null && !shop.timeUnit().equals(settings.unit())) {
            findings.ask(
                    Correction.TIME_UNIT,
                    new InputException(
                            "the document's times are in %s, and a document is not converted. Leave the time unit as it is."
                                    .formatted(shop.timeUnit())));
        }
        Timeline timeline = settings.timeline(findings);
        return findings.hasFaults() || TimeSettings.CORRECTIONS.stream().noneMatch(corrections::has)
                ? shop
                : new Shop(shop.name(), settings.unit(), timeline, shop.crews(), shop.groups(), shop.jobs());
    }

    private void refuseUnless(Predicate<Correction> applies) {
        Stream.of(Correction.values())
                .filter(corrections::has)
                .filter(applies.negate())
                .forEach(correction -> findings.ask(
                        correction,
                        new InputException("the %s does not apply to this kind of file. Leave it out."
                                .formatted(correction.label().toLowerCase(Locale.ROOT)))));
    }
}
