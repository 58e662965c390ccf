package org.shoplab.lab.lists;

/**
 * One page of a long list.
 *
 * @param number from 1; a number out of range becomes the nearest page
 */
public record Paging(int number, int size, long total) {
    public Paging {
        number = Math.max(1, Math.min(number, pages(size, total)));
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
