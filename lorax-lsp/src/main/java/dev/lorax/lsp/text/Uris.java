package dev.lorax.lsp.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lorax.lsp.project.LoraxFiles;
import java.io.File;
import java.net.URLDecoder;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the names of documents. Editors disagree on what to escape, so {@code java.net.URI} is too strict. */
public final class Uris {
    private static final Pattern FILE = Pattern.compile("(?is)file:(?://(?:localhost|([^/]+))?)?(/.*)");

    private Uris() {}

    /** A document that is no file here gets a folder of its own, which does not exist. */
    public static Path pathOf(String uri) {
        Matcher file = FILE.matcher(uri);
        // Only Windows has paths for other hosts.
        if (!file.matches() || (file.group(1) != null && File.separatorChar != '\\')) {
            return untitled(uri);
        }
        String escaped = (file.group(1) == null ? "" : "//" + file.group(1)) + file.group(2);
        String path = URLDecoder.decode(
                escaped.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
        try {
            return new File(path).toPath().normalize();
        } catch (InvalidPathException noFile) {
            return untitled(uri);
        }
    }

    private static Path untitled(String uri) {
        UUID folder = UUID.nameUUIDFromBytes(uri.getBytes(UTF_8));
        return Path.of(File.separator + folder, LoraxFiles.untitled(uri.replaceFirst("[?#].*", "")))
                .toAbsolutePath();
    }
}
