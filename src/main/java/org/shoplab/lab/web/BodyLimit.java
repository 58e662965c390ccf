package org.shoplab.lab.web;

import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response.Status;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.IOUtils;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.shoplab.formats.text.UserFile;
import org.shoplab.lab.access.Refusal;

/** Refuses an oversized body like any other fault. Quarkus's own limit answers with no text, and hangs up on a browser. */
public class BodyLimit {
    /** Above the limit on files, so that a file just over it is refused by name. */
    private static final long MOST_BYTES = 64L << 20;

    /** A browser shows no answer before it has sent everything, so this much more is read and dropped. */
    private static final long MOST_DROPPED_BYTES = 4L << 30;

    /** Before anything reads the body. The refusal comes at the first reading, so a stranger is still told to sign in. */
    @ServerRequestFilter(priority = Priorities.AUTHENTICATION - 1)
    void limit(ContainerRequestContext request) {
        String length = request.getHeaderString(HttpHeaders.CONTENT_LENGTH);
        boolean isTooLong = length != null && Long.parseLong(length) > MOST_BYTES;
        if (isTooLong || length == null) {
            boolean waitsToSend = "100-continue".equalsIgnoreCase(request.getHeaderString("Expect"));
            request.setEntityStream(
                    new LimitedBody(request.getEntityStream(), isTooLong ? -1 : MOST_BYTES, isTooLong && waitsToSend));
        }
    }

    private static final class LimitedBody extends InputStream {
        private final InputStream body;
        private final boolean isUnsent;
        private long allowed;

        LimitedBody(InputStream body, long allowed, boolean isUnsent) {
            this.body = body;
            this.allowed = allowed;
            this.isUnsent = isUnsent;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            if (allowed >= 0) {
                int count = body.read(buffer, offset, length);
                allowed -= Math.max(count, 0);
                if (allowed >= 0) {
                    return count;
                }
            }
            if (!isUnsent) {
                IOUtils.skip(body, MOST_DROPPED_BYTES);
            }
            throw new Refusal(
                    Status.REQUEST_ENTITY_TOO_LARGE,
                    "That is too large to upload. Files can have %s MB together.".formatted(UserFile.MOST_MEGABYTES));
        }
    }
}
