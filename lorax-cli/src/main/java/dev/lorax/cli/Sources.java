package dev.lorax.cli;

import dev.lorax.transpiler.syntax.SourceDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Reads Lorax files, each one once, however its path is spelled. */
final class Sources {
    private final Charset encoding;
    private final Map<Path, SourceDecoder.Decoded> decoded = new HashMap<>();

    Sources(Charset encoding) {
        this.encoding = encoding;
    }

    SourceDecoder.Decoded read(Path path) {
        if (Files.isDirectory(path)) {
            String folder = path.toString().isEmpty() ? "." : path.toString();
            throw Failure.usage(folder + " is a folder; name the .lrx files in it");
        }
        try {
            // The file's own name may be a link's: it names the class all the same.
            Path identity =
                    path.toAbsolutePath().resolveSibling(".").toRealPath().resolve(path.getFileName());
            SourceDecoder.Decoded source = decoded.get(identity);
            if (source == null) {
                source = decode(path);
                decoded.put(identity, source);
            }
            return source;
        } catch (IOException e) {
            throw Failure.cannot("read", path, e);
        }
    }

    private SourceDecoder.Decoded decode(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return SourceDecoder.decode(path.toString(), null, in.readNBytes(SourceDecoder.MAX_BYTES + 1), encoding);
        }
    }
}
