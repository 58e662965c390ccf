package org.shoplab.lab.web;

import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.shoplab.formats.text.UserFile;

/** The files that came with this request. */
public final class Uploads {
    private static final Object TURN = new Object();

    private Uploads() {}

    /** Requests take turns, because reading the largest files takes a good part of a 512 MB heap. */
    public static <T> T read(String field, Function<List<UserFile>, T> reader) {
        FormData form = CurrentRequestManager.get().getFormData();
        Collection<FormValue> parts = form == null || !form.contains(field) ? List.of() : form.get(field);
        List<FormValue> files = parts.stream()
                .filter(part -> part.isFileItem()
                        && !requireNonNullElse(part.getFileName(), "").isEmpty())
                .toList();
        synchronized (TURN) {
            return reader.apply(UserFile.readAll(
                    files,
                    file -> UserFile.read(
                            file.getFileItem().getFile(), file.getFileName().replaceAll("\\p{Cc}", "?"))));
        }
    }
}
