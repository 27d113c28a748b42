package dev.lorax.lsp.project;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Remembers the state of the files that something is read from, absent ones too. */
final class FileStamps {
    private record Stamp(long modified, long size) {
        static final Stamp ABSENT = new Stamp(0, 0);
        static final Stamp FOLDER = new Stamp(0, -1);
        static final Stamp UNKNOWN = new Stamp(0, -2);

        static Stamp of(File file) {
            long modified = file.lastModified();
            if (modified == 0) {
                return ABSENT;
            }
            return file.isDirectory() ? FOLDER : new Stamp(modified, file.length());
        }
    }

    private final long began = System.currentTimeMillis();
    private final Map<File, Stamp> stamps = new HashMap<>();

    /** For a file that is yet to be read. */
    void watch(Path file) {
        stamps.computeIfAbsent(file.toFile(), Stamp::of);
    }

    /** For a file that has been read since these stamps were begun, and may have changed after that. */
    void watchLate(File file) {
        Stamp stamp = Stamp.of(file);
        boolean isRecent = began < stamp.modified && stamp.modified <= System.currentTimeMillis();
        stamps.putIfAbsent(file, isRecent ? Stamp.UNKNOWN : stamp);
    }

    boolean haveChanged() {
        return stamps.entrySet().stream().anyMatch(entry -> !entry.getValue().equals(Stamp.of(entry.getKey())));
    }
}
