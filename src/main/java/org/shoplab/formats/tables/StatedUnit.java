package org.shoplab.formats.tables;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.shoplab.engine.calendar.Unit;
import org.shoplab.formats.sheets.SheetRow;
import org.shoplab.formats.sheets.Value;

/**
 * What the operations' times say of their unit.
 *
 * @param isUniform whether all are in that one unit, so that a number with none, such as a due date, is in it too
 */
record StatedUnit(Unit unit, boolean isUniform) {
    static Optional<StatedUnit> in(List<SheetTable> tables) {
        return tables.stream()
                .filter(table -> table.shape().hasRoutes() && !table.times().isEmpty())
                .findFirst()
                .flatMap(StatedUnit::in);
    }

    private static Optional<StatedUnit> in(SheetTable table) {
        Column column = table.times().get(0);
        if (column.unit() != null) {
            return Optional.of(new StatedUnit(column.unit(), true));
        }
        Set<Unit> units = EnumSet.noneOf(Unit.class);
        boolean hasClocks = false;
        for (SheetRow row : table.block().rows()) {
            Line line = table.line(row);
            String time = line.at(column).text();
            Optional<Unit> own =
                    Times.suffix(time).or(() -> Unit.find(line.of(Meaning.UNIT).text()));
            if (Times.isClock(time)) {
                hasClocks = true;
            } else if (own.isPresent()) {
                units.add(own.get());
            } else if (ColumnFinder.isFigure(time) && line.values().stream().noneMatch(Value::isTotal)) {
                return Optional.empty();
            }
        }
        boolean isUniform = units.size() == 1 && !hasClocks;
        return units.isEmpty() && !hasClocks
                ? Optional.empty()
                : Optional.of(new StatedUnit(isUniform ? units.iterator().next() : Unit.MINUTES, isUniform));
    }
}
