package dev.lorax.maven.generate;

import dev.lorax.transpiler.front.SourceDecoder;
import dev.lorax.transpiler.source.JavaNames;
import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A Lorax file, read once, so that the bytes that are fingerprinted are the bytes that are compiled. */
@SuppressWarnings("ArrayRecordComponent") // Sources are never compared.
record Source(Path path, String name, byte[] bytes) implements Serializable {
    static List<Source> readAll(SourceFolder folder) throws IOException {
        List<Source> sources = new ArrayList<>();
        for (String name : folder.names()) {
            Path path = folder.root().resolve(name);
            sources.add(new Source(path, name, SourceDecoder.bytes(path)));
        }
        return sources;
    }

    SourceDecoder.Decoded decode(Charset encoding) {
        return SourceDecoder.decode(path.toString(), folderPackage(), bytes, encoding);
    }

    private String folderPackage() {
        String folders = name.substring(0, Math.max(0, name.lastIndexOf('/')));
        return JavaNames.packageName(folders.replace('/', '.'));
    }
}
