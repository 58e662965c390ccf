package org.shoplab.engine.factory;

import java.util.Arrays;
import org.shoplab.engine.shop.Batch;
import org.shoplab.engine.shop.Layout;

/** Options of one group that are to start together, the leader first. One instance is filled again and again. */
public final class Load {
    private final Layout layout;
    private int[] options = new int[1];
    private int count;
    private double size;

    public Load(Layout layout) {
        this.layout = layout;
    }

    /** Empties it, and puts the leader in. */
    public Load begin(int leader) {
        options[0] = leader;
        count = 1;
        return this;
    }

    /** Whether the option is of the load's group and family, and there is room for it. */
    public boolean takes(int option) {
        Batch batch = layout.group(layout.groupOf(leader())).batch();
        return batch != null && isOfItsKind(option) && batch.holds(size() + layout.sizeOf(option));
    }

    public boolean isOfItsKind(int option) {
        return layout.groupOf(option) == layout.groupOf(leader())
                && layout.familyOf(layout.operationOf(option)) == layout.familyOf(layout.operationOf(leader()));
    }

    public void add(int option) {
        size = size() + layout.sizeOf(option);
        if (count == options.length) {
            options = Arrays.copyOf(options, 2 * count);
        }
        options[count++] = option;
    }

    public int leader() {
        return options[0];
    }

    public int count() {
        return count;
    }

    public int member(int position) {
        return options[position];
    }

    /** The sum of the members' sizes. Most loads are one operation on an ordinary machine, and are never asked. */
    public double size() {
        return count == 1 ? layout.sizeOf(leader()) : size;
    }
}
