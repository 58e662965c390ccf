package org.shoplab.lab.credentials;

import static java.nio.charset.StandardCharsets.UTF_8;

import at.favre.lib.crypto.bcrypt.BCrypt;
import at.favre.lib.crypto.bcrypt.LongPasswordStrategies;
import at.favre.lib.crypto.bcrypt.LongPasswordStrategy;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;

/** What a password must be, and its bcrypt hash. No message here repeats one. */
public final class Passwords {
    public static final int SHORTEST = 8;
    private static final int LONGEST = 1000;
    private static final int COST = 11;
    private static final BCrypt.Version VERSION = BCrypt.Version.VERSION_2B;

    /** bcrypt alone would ignore all but the first 72 bytes. */
    private static final LongPasswordStrategy WHOLE = LongPasswordStrategies.hashSha512(VERSION);

    private Passwords() {}

    public static String check(String what, String password) {
        if (password.length() < SHORTEST || password.length() > LONGEST) {
            throw new InputException("%s has %s. Use from %s to %s."
                    .formatted(what, Words.count(password.length(), "character"), SHORTEST, LONGEST));
        }
        return password;
    }

    public static String hash(String password) {
        return new String(BCrypt.with(VERSION, WHOLE).hash(COST, bytes(check("the password", password))), UTF_8);
    }

    /** Takes as long without a hash, so that the time does not tell whether an account exists. */
    public static boolean matches(String password, @Nullable String hash) {
        if (hash == null) {
            hash(Secrets.create());
            return false;
        }
        return BCrypt.verifyer(VERSION, WHOLE).verify(bytes(password), hash.getBytes(UTF_8)).verified;
    }

    /** Keyboards differ in how they compose an accented letter. */
    private static byte[] bytes(String password) {
        return Normalizer.normalize(password, Normalizer.Form.NFKC).getBytes(UTF_8);
    }
}
