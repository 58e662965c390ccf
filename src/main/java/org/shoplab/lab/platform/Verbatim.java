package org.shoplab.lab.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.config.SecretKeysHandler;
import java.util.Base64;

/**
 * Carries a text through Quarkus's configuration unchanged. Quarkus expands "${...}" in a value, and has no escape that
 * suits every password, so the text travels in Base64.
 */
public final class Verbatim implements SecretKeysHandler {
    private static final String NAME = "verbatim";

    /** A value that Quarkus reads as this text. */
    static String of(String text) {
        return text.isEmpty()
                ? ""
                : "${%s::%s}".formatted(NAME, Base64.getEncoder().encodeToString(text.getBytes(UTF_8)));
    }

    @Override
    public String decode(String encoded) {
        return new String(Base64.getDecoder().decode(encoded), UTF_8);
    }

    @Override
    public String getName() {
        return NAME;
    }
}
