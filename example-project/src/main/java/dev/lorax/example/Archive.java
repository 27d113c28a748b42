package dev.lorax.example;

import static java.nio.file.StandardOpenOption.CREATE_NEW;

import dev.lorax.runtime.IntTree;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.CRC32;

/** Packed files: a mark, the code's tree, the coded bytes, a coded end, and a checksum of the bytes. */
final class Archive {
    private static final int MARK = 0x4c485546; // "LHUF"
    private static final int END = 256;
    private static final int SYMBOLS = END + 1;

    private Archive() {}

    static IntTree codeFor(Path plain) throws IOException {
        require(!Files.isDirectory(plain), plain + " is a folder");
        return Huffman.build(Arrays.stream(count(plain)).boxed().toList());
    }

    static void pack(Path plain, Path packed) throws IOException {
        IntTree code = codeFor(plain);
        Map<Integer, String> codes = Huffman.codes(code);
        convert(plain, packed, (in, out) -> {
            BitWriter bits = new BitWriter(out);
            bits.write(MARK, Integer.SIZE);
            Huffman.save(code, bits);
            CRC32 checksum = new CRC32();
            for (int symbol = in.read(); symbol >= 0; symbol = in.read()) {
                bits.write(bitsOf(symbol, codes));
                checksum.update(symbol);
            }
            bits.write(bitsOf(END, codes));
            bits.write((int) checksum.getValue(), Integer.SIZE);
            bits.finish();
        });
    }

    static void unpack(Path packed, Path plain) throws IOException {
        require(!Files.isDirectory(packed), packed + " is a folder");
        convert(packed, plain, (in, out) -> {
            BitReader bits = new BitReader(in);
            require(bits.read(Integer.SIZE) == MARK, packed + " is not a packed file");
            IntTree code = Huffman.load(bits, SYMBOLS);
            require(Huffman.covers(code, END), packed + " is damaged");
            CRC32 checksum = new CRC32();
            for (int symbol = Huffman.decode(code, bits); symbol != END; symbol = Huffman.decode(code, bits)) {
                out.write(symbol);
                checksum.update(symbol);
            }
            require(bits.read(Integer.SIZE) == (int) checksum.getValue(), packed + " is damaged");
        });
    }

    private static long[] count(Path file) throws IOException {
        long[] counts = new long[SYMBOLS];
        counts[END] = 1;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            for (int symbol = in.read(); symbol >= 0; symbol = in.read()) {
                counts[symbol]++;
            }
        }
        return counts;
    }

    private static String bitsOf(int symbol, Map<Integer, String> codes) throws IOException {
        String bits = codes.get(symbol);
        if (bits == null) {
            throw new IOException("the file changed while it was being packed");
        }
        return bits;
    }

    private static void require(boolean condition, String problem) throws IOException {
        if (!condition) {
            throw new IOException(problem);
        }
    }

    /** Never overwrites a file, and leaves none behind if it fails. */
    private static void convert(Path from, Path to, Conversion conversion) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(from))) {
            OutputStream out = new BufferedOutputStream(Files.newOutputStream(to, CREATE_NEW));
            try (out) {
                conversion.run(in, out);
            } catch (IOException | UncheckedIOException e) {
                Files.delete(to);
                throw e instanceof UncheckedIOException unchecked ? unchecked.getCause() : (IOException) e;
            }
        }
    }

    private interface Conversion {
        void run(InputStream in, OutputStream out) throws IOException;
    }
}
