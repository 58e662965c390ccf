package org.shoplab.lab.batches;

import static java.util.stream.Collectors.joining;

import org.shoplab.lab.access.Membership;
import org.shoplab.lab.lists.Listing;

/**
 * The flags that a page shows.
 *
 * @param dismissUrl where its buttons post to
 */
public record FlagList(Listing<FiringEntry> listing, String dismissUrl) {
    public static FlagList onTheFirstPage(Membership team, Listing<FiringEntry> listing) {
        return new FlagList(listing, team.url() + "/flags/dismiss");
    }

    static FlagList onTheirOwnPage(Membership team, Listing<FiringEntry> listing) {
        return new FlagList(
                listing, team.url() + "/flags/dismiss?page=" + listing.paging().number());
    }

    /** What the button that dismisses all of them sends. */
    public String ids() {
        return listing.items().stream()
                .map(firing -> Long.toString(firing.id()))
                .collect(joining(","));
    }
}
