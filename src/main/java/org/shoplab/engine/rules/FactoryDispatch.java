package org.shoplab.engine.rules;

import static org.shoplab.engine.shop.Layout.NONE;

import java.util.Arrays;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.simulation.Starter;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * Applies a rule to a factory, where groups compete for people and for operations. It makes the best start on a main
 * group in the whole shop, again and again, and turns to the alternatives only when there is none.
 */
final class FactoryDispatch {
    private final Layout layout;
    private final BestStart[] best;
    private final int[] contenders;

    FactoryDispatch(ShopModel model, DispatchingRule rule) {
        layout = model.layout();
        QueueRanking ranking = new QueueRanking(model, rule);
        best = new BestStart[2 * layout.groupCount()];
        Arrays.setAll(best, queue -> new BestStart(model, ranking, queue));
        contenders = new int[layout.groupCount()];
    }

    void makeStarts(Floor floor, Starter starter) {
        do {
            startOnMainGroups(floor, starter);
        } while (startAnAlternative(floor, starter));
    }

    /** A start changes what is best only in its own queue, though it may take another's last person. */
    private void startOnMainGroups(Floor floor, Starter starter) {
        int count = findContenders(floor, 0, layout.groupCount());
        while (count > 0) {
            BestStart winner = winnerAmong(count);
            winner.make(starter);
            int kept = 0;
            for (int position = 0; position < count; position++) {
                int queue = contenders[position];
                if (floor.hasPersonFor(queue) && (queue != winner.queue() || winner.find(floor))) {
                    contenders[kept++] = queue;
                }
            }
            count = kept;
        }
    }

    private boolean startAnAlternative(Floor floor, Starter starter) {
        int count = findContenders(floor, layout.groupCount(), floor.queueCount());
        if (count > 0) {
            winnerAmong(count).make(starter);
        }
        return count > 0;
    }

    /** Lists the queues in this range that have a possible start. */
    private int findContenders(Floor floor, int from, int to) {
        int count = 0;
        for (int queue = floor.nextServableQueue(from);
                queue != NONE && queue < to;
                queue = floor.nextServableQueue(queue + 1)) {
            if (floor.hasPersonFor(floor.groupOfQueue(queue)) && best[queue].find(floor)) {
                contenders[count++] = queue;
            }
        }
        return count;
    }

    private BestStart winnerAmong(int count) {
        BestStart winner = best[contenders[0]];
        for (int position = 1; position < count; position++) {
            winner = best[contenders[position]].beats(winner) ? best[contenders[position]] : winner;
        }
        return winner;
    }
}
