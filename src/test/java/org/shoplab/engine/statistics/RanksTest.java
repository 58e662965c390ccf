package org.shoplab.engine.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RanksTest {
    @Property(seed = "12", tries = 300)
    void aPageIsTheSameSliceAsOfAStableSort(@ForAll long seed, @ForAll boolean descending) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] values =
                random.ints(random.nextInt(1, 60), 0, 6).asDoubleStream().toArray();
        int from = random.nextInt(values.length);
        int to = random.nextInt(from, values.length) + 1;
        List<Integer> sorted = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> descending ? -values[index] : values[index]))
                .toList();

        assertThat(Ranks.between(values, descending, from, to)).containsExactlyElementsOf(sorted.subList(from, to));
    }
}
