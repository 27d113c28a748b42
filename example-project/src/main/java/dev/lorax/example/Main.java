package dev.lorax.example;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The compressor's command line. */
public final class Main {
    private static final String USAGE = """
            usage: java -jar example.jar pack FILE PACKED
                   java -jar example.jar unpack PACKED FILE
                   java -jar example.jar try FILE       packs, unpacks and compares, and keeps nothing
                   java -jar example.jar codes FILE     lists the bytes by the length of their codes
            """;

    private Main() {}

    public static void main(String[] args) {
        try {
            switch (args.length == 0 ? "" : args[0] + "/" + (args.length - 1)) {
                case "pack/2" -> Archive.pack(Path.of(args[1]), Path.of(args[2]));
                case "unpack/2" -> Archive.unpack(Path.of(args[1]), Path.of(args[2]));
                case "try/1" -> System.out.println(roundTrip(Path.of(args[1])));
                case "codes/1" -> System.out.println(Huffman.describe(Archive.codeFor(Path.of(args[1]))));
                default -> exit(2, USAGE.stripTrailing());
            }
        } catch (NoSuchFileException e) {
            exit(1, "there is no file " + e.getFile());
        } catch (FileAlreadyExistsException e) {
            exit(1, e.getFile() + " exists already");
        } catch (AccessDeniedException e) {
            exit(1, "no permission to use " + e.getFile());
        } catch (IOException e) {
            exit(1, String.valueOf(e.getMessage()));
        }
    }

    static String roundTrip(Path file) throws IOException {
        Path folder = Files.createTempDirectory("huffman");
        Path packed = folder.resolve("packed");
        Path unpacked = folder.resolve("unpacked");
        try {
            Archive.pack(file, packed);
            Archive.unpack(packed, unpacked);
            if (Files.mismatch(file, unpacked) >= 0) {
                throw new IOException(file + " did not come back as it was");
            }
            return file + ": " + Files.size(file) + " bytes packed into " + Files.size(packed)
                    + ", and unpacked to the same bytes";
        } finally {
            Files.deleteIfExists(packed);
            Files.deleteIfExists(unpacked);
            Files.delete(folder);
        }
    }

    private static void exit(int status, String message) {
        System.err.println(message);
        System.exit(status);
    }
}
