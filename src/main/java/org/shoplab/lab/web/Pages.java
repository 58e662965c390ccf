package org.shoplab.lab.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.net.URLEncoder;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.formats.sheets.FileFormat;

/** The answers that page resources have in common. */
public final class Pages {
    public static final String HTML = "text/html;charset=UTF-8";

    /** The header that htmx sends with each of its requests. */
    public static final String HTMX = "HX-Request";

    private Pages() {}

    /** The location stays relative, so that it also holds behind a proxy. */
    public static Response redirect(Response.Status status, String path) {
        return Response.status(status).header(HttpHeaders.LOCATION, path).build();
    }

    public static Response seeOther(String path) {
        return redirect(Response.Status.SEE_OTHER, path);
    }

    /**
     * The answer to a form that has acted and shows a page in place of a redirect. The page is rendered at once, so
     * that {@link Submission} can keep it for a second sending.
     */
    public static Response done(TemplateInstance page) {
        return Response.ok(page.render(), HTML).build();
    }

    /** Streams a file. Its title may be a user's text. */
    public static Response download(String title, FileFormat format, StreamingOutput body) {
        String safe = (title + "." + format.key())
                .replaceAll("[^\\p{L}\\p{M}\\p{N}._-]+", "-")
                .replaceFirst("^[.-]+(?=.*\\.)", "")
                .replace("-.", ".");
        String disposition = "attachment; filename=\"%s\"; filename*=UTF-8''%s"
                .formatted(safe.replaceAll("\\P{ASCII}", "_"), URLEncoder.encode(safe, UTF_8));
        return Response.ok(body, format.mediaType())
                .header(HttpHeaders.CONTENT_DISPOSITION, disposition)
                .build();
    }

    /** The measure that a URL names, or else the experiment's own. */
    public static Measure measure(@Nullable String key, Experiment experiment) {
        return key == null
                ? experiment.measure()
                : Stream.of(Measure.values())
                        .filter(measure -> measure.key().equals(key))
                        .findFirst()
                        .orElseThrow(NotFoundException::new);
    }

    /** Turns a number from a URL, which counts from 1, into a position in a list of this size. */
    public static int position(int number, int size) {
        if (number < 1 || number > size) {
            throw new NotFoundException();
        }
        return number - 1;
    }
}
