package dev.lorax.maven.generate;

import dev.lorax.transpiler.source.JavaNames;
import dev.lorax.transpiler.syntax.SourceDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A Lorax file, read once, so that the bytes that are fingerprinted are the bytes that are compiled. */
@SuppressWarnings("ArrayRecordComponent") // Sources are never compared.
record Source(Path path, String name, byte[] bytes) {
    static List<Source> readAll(Job job) throws IOException {
        List<Source> sources = new ArrayList<>();
        for (String name : job.sourceNames()) {
            Path path = job.sourceRoot().resolve(name);
            try (InputStream in = Files.newInputStream(path)) {
                sources.add(new Source(path, name, in.readNBytes(SourceDecoder.MAX_BYTES + 1)));
            }
        }
        return sources;
    }

    String folderPackage() {
        String folders = name.substring(0, Math.max(0, name.lastIndexOf('/')));
        return JavaNames.packageName(folders.replace('/', '.'));
    }
}
