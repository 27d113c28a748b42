package dev.lorax.maven.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What an execution last did.
 *
 * @param fingerprint that of the job, or the empty string while the outputs are being written
 * @param outputs every file that the execution may have left on disk
 * @param included the fingerprint of each file that a source has tried to include
 */
record Receipt(String fingerprint, List<GeneratedFile> outputs, List<Message> warnings, Map<Path, String> included) {
    private static final String FORMAT = "lorax-receipt-1";

    /** A receipt that matches no job, and so only says what there is to clear up. */
    static Receipt unfinished(List<GeneratedFile> outputs) {
        return new Receipt("", outputs, List.of(), Map.of());
    }

    boolean isFinished() {
        return !fingerprint.isEmpty();
    }

    boolean vouchesFor(String jobFingerprint) throws IOException {
        if (!fingerprint.equals(jobFingerprint)) {
            return false;
        }
        for (GeneratedFile output : outputs) {
            if (!output.isIntact()) {
                return false;
            }
        }
        return included.equals(Fingerprint.ofEach(included.keySet()));
    }

    /** Paths are kept relative to the project, so that a copy of it never deletes the original's files. */
    byte[] encode(Path project) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        write(out, FORMAT, fingerprint);
        out.writeInt(outputs.size());
        for (GeneratedFile output : outputs) {
            write(out, relative(project, output.source()), relative(project, output.root()));
            write(out, output.name(), output.fingerprint());
        }
        out.writeInt(warnings.size());
        for (Message warning : warnings) {
            write(out, relative(project, warning.file()));
            out.writeInt(warning.line());
            out.writeInt(warning.column());
            write(out, warning.summary(), warning.report());
        }
        for (Map.Entry<Path, String> file : included.entrySet()) {
            write(out, relative(project, file.getKey()), file.getValue());
        }
        return bytes.toByteArray();
    }

    /** The receipt in these bytes, or none if they are damaged or of another format. */
    static Optional<Receipt> decode(byte[] bytes, Path project) {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
        try {
            if (!text(in).equals(FORMAT)) {
                return Optional.empty();
            }
            String fingerprint = text(in);
            List<GeneratedFile> outputs = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                outputs.add(new GeneratedFile(path(in, project), path(in, project), text(in), text(in)));
            }
            List<Message> warnings = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                warnings.add(new Message(false, path(in, project), in.readInt(), in.readInt(), text(in), text(in)));
            }
            Map<Path, String> included = new TreeMap<>();
            while (in.available() > 0) {
                included.put(path(in, project), text(in));
            }
            return Optional.of(new Receipt(fingerprint, outputs, warnings, included));
        } catch (IOException | IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    private static String relative(Path project, Path path) {
        return (project.getRoot().equals(path.getRoot()) ? project.relativize(path) : path).toString();
    }

    private static void write(DataOutputStream out, String... texts) throws IOException {
        for (String text : texts) {
            byte[] bytes = text.getBytes(UTF_8);
            out.writeInt(bytes.length);
            out.write(bytes);
        }
    }

    private static Path path(DataInputStream in, Path project) throws IOException {
        return project.resolve(text(in)).normalize();
    }

    private static String text(DataInputStream in) throws IOException {
        int length = in.readInt();
        if (length > in.available()) {
            throw new EOFException();
        }
        return new String(in.readNBytes(length), UTF_8);
    }
}
