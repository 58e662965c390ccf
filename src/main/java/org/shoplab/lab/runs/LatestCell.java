package org.shoplab.lab.runs;

import java.lang.ref.SoftReference;
import org.shoplab.engine.experiment.Cell;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.shop.Shop;

/** Lets a cell's next chunk use it again, since on a large shop building one costs as much as twenty replications. */
final class LatestCell {
    private record Built(Shop shop, int index, Cell cell) {
        boolean isOf(Experiment experiment, int wanted) {
            return index == wanted && cell.scenario().equals(experiment.scenario()) && shop.equals(experiment.shop());
        }
    }

    private volatile SoftReference<Built> latest = new SoftReference<>(null);

    Cell of(Experiment experiment, int index) {
        Built built = latest.get();
        if (built == null || !built.isOf(experiment, index)) {
            built = new Built(experiment.shop(), index, experiment.cell(index));
            latest = new SoftReference<>(built);
        }
        return built.cell;
    }
}
