package org.shoplab.lab.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.shoplab.lab.credentials.Secrets;

/**
 * A hash of a posted form's address, fields and files. It is the same only when the same copy of a form is sent
 * unchanged. The form's random id is among the fields and is stored nowhere, so the hash is itself a secret.
 */
final class FormDigest {
    private static final String FORM_ID = "formId";

    private FormDigest() {}

    /** Absent for a form without an id, such as one on a page from an earlier release. */
    static Optional<String> ofThisRequest(URI address) {
        if (!Secrets.isWellFormed(FormReader.submitted().text(FORM_ID))) {
            return Optional.empty();
        }
        FormData form = CurrentRequestManager.get().getFormData();
        Set<String> names = new TreeSet<>();
        form.forEach(names::add);
        MessageDigest digest = sha256();
        add(digest, address.getRawPath() + "?" + requireNonNullElse(address.getRawQuery(), ""));
        for (String name : names) {
            for (FormValue value : form.get(name)) {
                add(digest, name);
                add(digest, value.isFileItem() ? value.getFileName() + " " + hashOfFile(value) : value.getValue());
            }
        }
        return Optional.of(HexFormat.of().formatHex(digest.digest()));
    }

    /** With its length, so that no text can pass for the end of one field and the start of the next. */
    private static void add(MessageDigest digest, String text) {
        byte[] bytes = text.getBytes(UTF_8);
        digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
        digest.update(bytes);
    }

    private static String hashOfFile(FormValue file) {
        MessageDigest digest = sha256();
        try (InputStream content = file.getFileItem().getInputStream();
                OutputStream hashing = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
            content.transferTo(hashing);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
