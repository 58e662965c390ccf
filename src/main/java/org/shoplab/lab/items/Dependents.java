package org.shoplab.lab.items;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import java.util.ArrayList;
import java.util.List;
import org.shoplab.engine.input.Words;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.activity.Kind;

/** Items of one kind that keep something from being deleted. */
public final class Dependents {
    private static final int MOST_NAMED = 5;

    private final PanacheQuery<? extends Item> items;

    public Dependents(PanacheQuery<? extends Item> items) {
        this.items = items;
    }

    /**
     * Names them, and says how to be rid of them.
     *
     * @param kept such as: the shop "Gears"
     * @param relation such as "has" or "is in"
     */
    public void refuseToDelete(String kept, String relation) {
        List<? extends Item> first = items.range(0, MOST_NAMED - 1).list();
        if (first.isEmpty()) {
            return;
        }
        long count = items.count();
        List<String> names =
                new ArrayList<>(first.stream().map(Dependents::nameOf).toList());
        if (count > first.size()) {
            names.add((count - first.size()) + " more");
        }
        Kind kind = first.get(0).kind();
        String those = count == 1 ? "that " + kind.key() : "those " + kind.plural();
        String remedy = kind == Kind.BATCH ? "Take it out of %s first" : "Archive and delete %s first";
        throw Refusal.conflict("%s cannot be deleted, because it %s %s: %s. %s, or keep it in the archive."
                .formatted(
                        Words.capitalised(kept),
                        relation,
                        Words.count(count, kind.key()),
                        Words.listed(names, "and"),
                        remedy.formatted(those)));
    }

    /** A scenario's runs share its name, so they go by their numbers. */
    private static String nameOf(Item item) {
        return (item.kind() == Kind.RUN ? "run " + item.id : Words.quoted(item.name))
                + (item.archived ? " (archived)" : "");
    }
}
