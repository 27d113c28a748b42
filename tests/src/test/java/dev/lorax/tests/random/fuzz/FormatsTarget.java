package dev.lorax.tests.random.fuzz;

import dev.lorax.formats.FormatException;
import dev.lorax.formats.Listing;
import dev.lorax.formats.Newick;
import dev.lorax.formats.Outline;
import dev.lorax.formats.Source;
import dev.lorax.formats.Xml;
import java.util.function.Function;

/** For Jazzer: each reader refuses a file in its own words, or gives trees that it can write and read back as equal. */
public final class FormatsTarget {
    private FormatsTarget() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        Source source;
        try {
            source = Source.of("input", bytes);
        } catch (FormatException notText) {
            return;
        }
        check(source, Newick::readAll, Newick::format);
        check(source, Xml::read, Xml::format);
        check(source, text -> Listing.readAll(text, "/"), Listing::format);
        try {
            // A value may itself look like an outline, so these need not read back.
            Outline.format(Outline.readAll(source));
            Listing.readAll(source);
        } catch (FormatException malformed) {
            // That is an answer too.
        }
    }

    private static <T> void check(Source source, Function<Source, T> read, Function<T, String> format) {
        T trees;
        String text;
        try {
            trees = read.apply(source);
            text = format.apply(trees);
        } catch (FormatException refused) {
            return;
        }
        if (!trees.equals(read.apply(Source.ofText(text)))) {
            throw new AssertionError("this does not read back: " + text);
        }
    }
}
