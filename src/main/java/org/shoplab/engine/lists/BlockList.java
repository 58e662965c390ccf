package org.shoplab.engine.lists;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Consumer;

/** What a source puts out, held one block at a time. It runs the source again for each block. An instance serves one thread. */
public final class BlockList<T> extends AbstractList<T> implements RandomAccess {
    /** Most readers want only the first few items, and their number. */
    private static final int FIRST_BLOCK = 2000;

    private static final int LATER_BLOCK = 50_000;

    private final Consumer<Consumer<T>> source;
    private final List<T> block = new ArrayList<>();
    private int first;
    private int size;

    /** The source must put out the same items each time. */
    public BlockList(Consumer<Consumer<T>> source) {
        this.source = source;
        fill(0);
    }

    private void fill(int from) {
        int most = from == 0 ? FIRST_BLOCK : LATER_BLOCK;
        block.clear();
        first = from;
        size = 0;
        source.accept(item -> {
            if (size++ >= from && block.size() < most) {
                block.add(item);
            }
        });
    }

    @Override
    public T get(int index) {
        if (Objects.checkIndex(index, size) < first || index >= first + block.size()) {
            fill(index);
        }
        return block.get(index - first);
    }

    @Override
    public int size() {
        return size;
    }
}
