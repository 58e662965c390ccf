package org.shoplab.lab.imports;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.shoplab.engine.shop.Group;
import org.shoplab.formats.reading.Correction;
import org.shoplab.formats.reading.GroupMatch;
import org.shoplab.formats.reading.GroupMatch.Reason;
import org.shoplab.lab.web.Field;

/** The lists that say which of a shop's groups a file's names stand for. Each option's value is the correction itself. */
final class GroupControls {
    private static final int MOST_UNCHOSEN = 30;
    private static final int MOST_GROUPS_OFFERED = 300;

    private GroupControls() {}

    /** One for every choice made, which the page must send again, and for the first of the other names, those in doubt before the rest. */
    static List<Field> of(List<GroupMatch> matches, List<Group> groups) {
        return Stream.concat(
                        matches.stream().filter(match -> match.reason() == Reason.CHOSEN),
                        matches.stream()
                                .filter(match -> match.reason() != Reason.CHOSEN)
                                .sorted(Comparator.comparing(match -> match.reason() != Reason.IN_DOUBT))
                                .limit(MOST_UNCHOSEN))
                .sorted(Comparator.comparing(GroupMatch::name))
                .map(match -> list(match, groups))
                .toList();
    }

    private static Field list(GroupMatch match, List<Group> groups) {
        String name = match.name();
        Stream<Field.Choice> options = Stream.of(
                        Stream.of(name),
                        groups.stream().limit(MOST_GROUPS_OFFERED).map(Group::name),
                        Stream.of(match.group()))
                .flatMap(names -> names)
                .distinct()
                .map(group -> new Field.Choice(name + "=" + group, group.equals(name) ? "A new group" : group));
        return new Field(
                "%s-%x".formatted(Correction.GROUP.key(), name.hashCode()),
                name,
                "",
                match.reason() == Reason.CHOSEN ? name + "=" + match.group() : "",
                match.reason() == Reason.IN_DOUBT ? "This name is in doubt." : null,
                Stream.concat(Stream.of(new Field.Choice("", detected(match))), options)
                        .toList(),
                Field.Input.TEXT);
    }

    private static String detected(GroupMatch match) {
        return switch (match.reason()) {
            case CHOSEN -> "Detect it";
            case FORMER_NAME, SPELLING -> "Detected: " + match.group();
            case NEW -> "Detected: a new group";
            case IN_DOUBT -> "Choose…";
        };
    }
}
