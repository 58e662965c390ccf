package org.shoplab.formats.shops;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What is left of two lists without the items that agree at both ends.
 *
 * @param head how many agree at the start, as {@code tail} do at the end
 */
record Changed<T>(int head, List<T> removed, List<T> added, int tail) {
    static <T> Changed<T> between(List<T> before, List<T> after) {
        int shorter = Math.min(before.size(), after.size());
        int head = (int) IntStream.range(0, shorter)
                .takeWhile(index -> before.get(index).equals(after.get(index)))
                .count();
        int tail = (int) IntStream.rangeClosed(1, shorter - head)
                .takeWhile(back -> before.get(before.size() - back).equals(after.get(after.size() - back)))
                .count();
        return new Changed<>(
                head, before.subList(head, before.size() - tail), after.subList(head, after.size() - tail), tail);
    }
}
