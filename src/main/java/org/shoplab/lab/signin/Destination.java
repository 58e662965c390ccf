package org.shoplab.lab.signin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.URLEncoder;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where to go after signing in. It is always a path of this lab, whatever a link asked for. */
record Destination(String path) {
    private static final String HOME = "/";

    /** Browsers read a backslash as a slash and drop tabs and line ends, so only plain URL characters pass. */
    private static final Pattern LOCAL = Pattern.compile("/(?!/)[\\w\\-.~%!$&'()*+,;=:@/?]{0,2000}");

    Destination {
        path = LOCAL.matcher(path).matches() ? path : HOME;
    }

    static Destination of(@Nullable String wanted) {
        return new Destination(requireNonNullElse(wanted, HOME));
    }

    /** The address of a step that goes on to here. */
    String via(String step) {
        return path.equals(HOME) ? step : step + "?next=" + URLEncoder.encode(path, UTF_8);
    }
}
