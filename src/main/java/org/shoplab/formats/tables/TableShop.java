package org.shoplab.formats.tables;

import static java.util.Objects.requireNonNullElse;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.Unit;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.reading.Correction;
import org.shoplab.formats.reading.Corrections;
import org.shoplab.formats.reading.Findings;
import org.shoplab.formats.reading.FormerNames;
import org.shoplab.formats.reading.TimeSettings;
import org.shoplab.formats.sheets.Sheet;

/** Reads the shop in a set of sheets. */
public final class TableShop {
    private final List<SheetTable> tables;
    private final List<SheetTable> used;
    private final Corrections corrections;
    private final Findings findings;

    public TableShop(List<Sheet> sheets, Corrections corrections, Findings findings) {
        this.corrections = corrections;
        this.findings = findings;
        tables = TableFinder.in(sheets, corrections, findings);
        used = TableChoice.among(tables, corrections, findings);
    }

    public List<TablePreview> previews() {
        return IntStream.range(0, tables.size())
                .mapToObj(index -> TablePreview.of(
                        tables.get(index),
                        used.contains(tables.get(index)),
                        index == 0
                                || !tables.get(index - 1)
                                        .block()
                                        .sheet()
                                        .equals(tables.get(index).block().sheet())))
                .toList();
    }

    /**
     * Absent if there are faults.
     *
     * @param previous the version that it is to replace, for what the file leaves unsaid
     */
    public Optional<Shop> read(String title, @Nullable Shop previous) {
        return read(title, previous, FormerNames.NONE);
    }

    /** The same, for a file that may call the previous version's groups by their former names. */
    public Optional<Shop> read(String title, @Nullable Shop previous, FormerNames formerNames) {
        // Until the tables and columns are settled, each row would only repeat that doubt.
        boolean isUnsettled = findings.hasFaults();
        StatedSettings stated = StatedSettings.in(of(Shape.SETTINGS), findings);
        Optional<StatedUnit> ofTimes = StatedUnit.in(used);
        TimeSettings settings = settings(stated, ofTimes, previous);
        if (isUnsettled) {
            return Optional.empty();
        }
        NumberStyle numbers = new NumberStyle(used, corrections, findings);
        Cells cells = new Cells(
                numbers,
                new Times(numbers, settings, bareUnit(stated, ofTimes, previous), findings),
                new DateStyle(
                        used,
                        numbers,
                        corrections,
                        stated.corrections().get(Correction.SERIALS),
                        settings.start(),
                        findings),
                findings);
        PreviousVersion kept = previous == null ? null : new PreviousVersion(previous, settings, findings);
        Map<String, Group> groups = kept == null ? Map.of() : kept.groups();
        Plant plant = new Plant(cells, groups, new GroupMatcher(groups.keySet(), formerNames, corrections, findings));
        Orders orders = new Orders(cells, used.stream().anyMatch(table -> table.has(Meaning.PIECE_TIME)));
        Routes routes = new Routes(orders, plant, cells);
        of(Shape.MACHINES).forEach(plant::readList);
        of(Shape.ORDERS).forEach(orders::readList);
        of(Shape.OPERATIONS).forEach(routes::read);
        new Matrices(routes, plant, cells).read(of(Shape.TIMES), of(Shape.SEQUENCE));

        return new ShopAssembly(used, routes.joined(), findings)
                .shop(requireNonNullElse(stated.name(), title), settings, plant, kept);
    }

    /** What the file says comes first, so that choosing another unit converts all of its numbers alike. */
    private Optional<Unit> bareUnit(StatedSettings stated, Optional<StatedUnit> ofTimes, @Nullable Shop previous) {
        return Unit.find(stated.corrections().get(Correction.TIME_UNIT))
                .or(() -> ofTimes.filter(StatedUnit::isUniform).map(StatedUnit::unit))
                .or(() -> corrections
                        .find(Correction.TIME_UNIT)
                        .or(() -> Optional.ofNullable(previous).map(Shop::timeUnit))
                        .flatMap(Unit::find));
    }

    private TimeSettings settings(StatedSettings stated, Optional<StatedUnit> ofTimes, @Nullable Shop previous) {
        Map<Correction, String> texts = new EnumMap<>(Correction.class);
        if (previous != null) {
            texts.putAll(TimeSettings.textsOf(previous));
            if (previous.timeUnit() != null
                    && ofTimes.isEmpty()
                    && !stated.corrections().containsKey(Correction.TIME_UNIT)
                    && !corrections.has(Correction.TIME_UNIT)) {
                findings.report(
                        "the file states no time unit, so its times are taken to be in %s, like the current version's."
                                .formatted(previous.timeUnit()));
            }
        }
        ofTimes.ifPresent(times -> texts.put(Correction.TIME_UNIT, times.unit().label()));
        texts.putAll(stated.corrections());
        return TimeSettings.read(corrections, texts, findings);
    }

    private List<SheetTable> of(Shape shape) {
        return used.stream().filter(table -> table.shape() == shape).toList();
    }
}
