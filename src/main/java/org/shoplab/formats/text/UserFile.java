package org.shoplab.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Names;

/** The bytes of a file that a user gave us, within the limit on size. */
public final class UserFile {
    public static final int MOST_MEGABYTES = 50;
    public static final int MOST_BYTES = MOST_MEGABYTES << 20;

    private final String name;
    private final byte[] bytes;

    public UserFile(String name, byte[] bytes) {
        checkSize(name, bytes.length);
        this.name = name;
        this.bytes = bytes;
    }

    public static UserFile read(Path path) {
        return read(path, path.toString());
    }

    /** The name is the one that the user knows it by, which for an upload is not its path's. */
    public static UserFile read(Path path, String name) {
        try (InputStream bytes = Files.newInputStream(path)) {
            checkSize(name, Files.size(path));
            // A pipe has no size.
            return new UserFile(name, bytes.readNBytes(MOST_BYTES + 1));
        } catch (NoSuchFileException missing) {
            throw new InputException("there is no such file.").inFile(name);
        } catch (AccessDeniedException denied) {
            throw new InputException("you have no permission to read the file.").inFile(name);
        } catch (IOException failure) {
            String cause = Files.isDirectory(path) ? "it is a folder" : failure.getMessage();
            throw new InputException("the file cannot be read: " + cause + ".").inFile(name);
        }
    }

    /** Reads files that belong together, and so share the limit. */
    public static <T> List<UserFile> readAll(List<T> sources, Function<T, UserFile> reader) {
        List<UserFile> files = new ArrayList<>();
        long size = 0;
        for (T source : sources) {
            UserFile file = reader.apply(source);
            size += file.bytes.length;
            if (size > MOST_BYTES) {
                throw new InputException("the files together are larger than the limit of " + MOST_MEGABYTES + " MB.");
            }
            files.add(file);
        }
        return files;
    }

    private static void checkSize(String name, long size) {
        if (size > MOST_BYTES) {
            throw new InputException("the file is larger than the limit of " + MOST_MEGABYTES + " MB.").inFile(name);
        }
    }

    public String name() {
        return name;
    }

    /** Not a copy. */
    public byte[] bytes() {
        return bytes;
    }

    /** The first bytes in hexadecimal, by which formats and encodings are known. */
    public String signature() {
        return HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
    }

    /** As an xlsx workbook is. */
    public boolean isZip() {
        return signature().equals("504b0304");
    }

    /** The name without folders or extension, for a shop or scenario that names none itself. */
    public static String titleOf(String name) {
        String title =
                withoutFolders(name).replaceFirst("(?<=.)\\.[A-Za-z]\\w*$", "").strip();
        return title.isEmpty() ? "Untitled" : title.substring(0, Math.min(title.length(), Names.LONGEST));
    }

    public static String withoutFolders(String name) {
        return name.replaceFirst("(?s)^.*[/\\\\]", "");
    }
}
