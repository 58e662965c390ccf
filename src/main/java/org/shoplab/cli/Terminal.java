package org.shoplab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;

/**
 * Where a command writes.
 *
 * @param out results only, so that they can be piped
 * @param err progress, warnings and errors
 * @param isInteractive whether a person is watching standard error
 */
public record Terminal(Writer out, PrintWriter err, boolean isInteractive) {
    /** Standard output is opened directly, since System.out hides a full disk and takes the locale's encoding. */
    public static Terminal ofProcess() {
        return new Terminal(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8)),
                new PrintWriter(System.err, true, UTF_8),
                errorIsTerminal());
    }

    /** Java cannot ask about standard error alone, so the launch script passes on what the shell sees. */
    private static boolean errorIsTerminal() {
        String told = System.getProperty("shoplab.terminal");
        return told != null ? Boolean.parseBoolean(told) : hasConsole();
    }

    /** Java 22 to 24 have a console even when output is redirected; the cost is a stray progress bar. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        return System.console() != null;
    }
}
