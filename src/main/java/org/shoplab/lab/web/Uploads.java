package org.shoplab.lab.web;

import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.shoplab.formats.text.UserFile;
import org.shoplab.lab.memory.RequestHeap;

/** The files that came with this request. */
public final class Uploads {
    private static final Object TURN = new Object();

    /** Roughly, for a workbook. */
    private static final int UNZIPPED_TIMES = 8;

    private Uploads() {}

    /** Requests take turns, because reading the largest files takes a good part of a 512 MB heap. */
    public static <T> T read(String field, Function<List<UserFile>, T> reader) {
        FormData form = CurrentRequestManager.get().getFormData();
        Collection<FormValue> parts = form == null || !form.contains(field) ? List.of() : form.get(field);
        List<FormValue> files = parts.stream()
                .filter(part -> part.isFileItem()
                        && !requireNonNullElse(part.getFileName(), "").isEmpty())
                .toList();
        RequestHeap.reserveForInput(
                files.stream().mapToLong(Uploads::lengthUnzipped).sum());
        synchronized (TURN) {
            return reader.apply(UserFile.readAll(
                    files,
                    file -> UserFile.read(
                            file.getFileItem().getFile(), file.getFileName().replaceAll("\\p{Cc}", "?"))));
        }
    }

    private static long lengthUnzipped(FormValue file) {
        long length = file.getFileItem().getFile().toFile().length();
        return file.getFileName().toLowerCase(Locale.ROOT).endsWith(".xlsx") ? UNZIPPED_TIMES * length : length;
    }
}
