package org.shoplab.lab.lists;

import java.util.List;

/**
 * One page of a long list.
 *
 * @param number from 1; a number out of range becomes the nearest page
 */
public record Paging(int number, int size, long total) {
    public Paging {
        number = Math.max(1, Math.min(number, pages(size, total)));
    }

    /** The page of this number or, if that is 0, the one that holds the item at a position. */
    public static Paging orHolding(int number, int position, int size, long total) {
        return new Paging(number > 0 ? number : position / size + 1, size, total);
    }

    public boolean holds(int position) {
        return position >= offset() && position < end();
    }

    /** This page's part of all the items. */
    public <T> List<T> of(List<T> items) {
        return items.subList(offset(), end());
    }

    private static int pages(int size, long total) {
        return (int) Math.max(1, (total + size - 1) / size);
    }

    public int pages() {
        return pages(size, total);
    }

    /** How many items come before this page. */
    public int offset() {
        return (number - 1) * size;
    }

    /** How many items there are up to the end of this page. */
    public int end() {
        return (int) Math.min(total, (long) offset() + size);
    }

    public int first() {
        return offset() + 1;
    }

    public int previous() {
        return number - 1;
    }

    public int next() {
        return number + 1;
    }
}
