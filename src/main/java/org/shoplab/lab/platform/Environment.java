package org.shoplab.lab.platform;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Map;
import java.util.Optional;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Range;

/** The variables of a process. An empty one counts as unset. */
record Environment(Map<String, String> variables) {
    Optional<String> text(String name) {
        return Optional.ofNullable(variables.get(name)).filter(value -> !value.isBlank());
    }

    Optional<Integer> whole(String name, Range range) {
        return text(name).map(value -> range.checkWhole(name, Numbers.parseWhole(name, value)));
    }

    Optional<Double> number(String name, Range range) {
        return text(name).map(value -> range.check(name, Numbers.parse(name, value)));
    }

    String neededBy(String other, String name) {
        return text(name).orElseThrow(() -> new InputException("%s is set, so %s must be too.".formatted(other, name)));
    }

    static boolean isThisMachine(String host) {
        return host.matches("localhost|127\\.0\\.0\\.1|\\[?::1]?");
    }

    /** An http or https address with no login, query or fragment. */
    Optional<URI> url(String name, String example) {
        return text(name).map(String::strip).map(value -> {
            try {
                URI url = new URI(value);
                if (value.matches("https?://[^@?#]+") && url.getHost() != null) {
                    return url;
                }
            } catch (URISyntaxException malformed) {
                // Refused below.
            }
            throw new InputException("%s cannot be used. Write it like %s.".formatted(name, example));
        });
    }
}
