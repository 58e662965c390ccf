package org.shoplab.lab.monitoring;

import io.quarkus.logging.LoggingFilter;
import java.util.logging.Filter;
import java.util.logging.LogRecord;
import java.util.regex.Pattern;
import org.jboss.logmanager.ExtLogRecord;
import org.jboss.logmanager.formatters.PatternFormatter;

/** Quarkus logs the address of a request that fails past our handlers, and some addresses are secrets. This keeps their first part. */
@LoggingFilter(name = "without-addresses")
public final class WithoutAddresses implements Filter {
    private static final Pattern ADDRESS = Pattern.compile("(HTTP Request to /[^/?\\s]*)[/?]\\S*");

    @Override
    public boolean isLoggable(LogRecord entry) {
        if (entry instanceof ExtLogRecord extended
                && extended.getMessage() != null
                && extended.getMessage().contains("HTTP Request to")) {
            String message = new PatternFormatter("%s").format(entry);
            extended.setMessage(ADDRESS.matcher(message).replaceAll("$1/..."), ExtLogRecord.FormatStyle.NO_FORMAT);
        }
        return true;
    }
}
