package dev.lorax.formats;

import static dev.lorax.formats.Samples.DEEP;
import static dev.lorax.formats.Samples.assertRefused;
import static dev.lorax.formats.Samples.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.lorax.runtime.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ListingTest {
    private static String sketch(String text) {
        return Samples.sketch(Listing.readAll(Source.ofText(text)));
    }

    @Test
    void readsWhatFindPrints() {
        assertThat(sketch(".\n./\n./a/b\r\n\nfind: './x': Permission denied\n./a\n././c//d/"))
                .isEqualTo(".(a(b),c(d))");
        assertThat(sketch("/usr/lib\n/etc\nsrc/a")).isEqualTo("/(usr(lib),etc) src(a)");
    }

    @Test
    void tellsBackslashesFromNames() {
        assertThat(sketch("C:\\a\\b\nC:\\a/c")).isEqualTo("C:(a(b,c))");
        assertThat(sketch("a\na\\b")).isEqualTo("a(b)");
        assertThat(sketch("a/b\\x2dc")).isEqualTo("a(b\\x2dc)");
    }

    @Test
    void takesASeparator() {
        assertThat(Samples.sketch(Listing.readAll(Source.ofText("a > b/c\na > d"), " > ")))
                .isEqualTo("a(b/c,d)");
        assertRefused(() -> Listing.readAll(Source.ofText("a"), ""), "separator");
    }

    @Test
    void writesAsFindDoes() {
        assertThat(Listing.format(Listing.readAll(Source.ofText("/a/b\nc")))).isEqualTo("/\n/a\n/a/b\nc\n");
        assertThat(Listing.format(Tree.of(1, null, Tree.of(2)))).isEqualTo("1\n1/2\n");
    }

    @Test
    void refusesWhatWouldNotReadBack() {
        assertRefused(() -> Listing.format(Tree.of("a", Tree.of("b/c"))), "`b/c`, which has the separator");
        assertRefused(() -> Listing.format(Tree.of("a", Tree.of("b"), Tree.of("b"))), "two siblings share");
        assertRefused(() -> Listing.format(Tree.of("a", Tree.of("."))), "skipped");
        assertRefused(() -> Listing.format(Tree.of("a\nb")), "line break");
        assertRefused(() -> Listing.format(Tree.of("")), "empty name");
    }

    @Test
    void onlySizeLimitsDepth() {
        Tree<String> chain = Listing.read(Source.ofText("a/".repeat(DEEP)));
        assertThat(chain.height()).isEqualTo(DEEP);
        assertRefused(() -> Listing.format(chain), "longer than the limit");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void scansAFolder(@TempDir Path top) throws IOException {
        Path b = Files.createDirectory(top.resolve("b"));
        Files.writeString(b.resolve("file"), "12345");
        Files.writeString(top.resolve("a"), "12");
        Files.createSymbolicLink(b.resolve("cycle"), top);
        Files.createSymbolicLink(top.resolve("c"), top.resolve("missing"));

        Tree<FileEntry> tree = Listing.scan(top);
        assertThat(Samples.sketch(tree)).isEqualTo(top + "(a,b(cycle,file),c)");
        assertThat(tree.stream().mapToLong(FileEntry::size).sum()).isEqualTo(7);
        assertThat(Listing.format(tree)).contains(b + "/file\n");
        assertRefused(() -> Listing.scan(top.resolve("a")), "it is not a folder");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void reportsAFolderThatCannotBeRead(@TempDir Path top) throws IOException {
        Path closed = Files.createDirectory(top.resolve("closed"), PosixFilePermissions.asFileAttribute(Set.of()));
        assumeFalse(Files.isReadable(closed), "the superuser reads everything");
        assertThat(Samples.sketch(Listing.scan(top))).isEqualTo(top + "(closed [permission is denied])");
    }

    @Property(seed = "5")
    void readsBackWhatItWrote(@ForAll("trees") Tree<String> tree) {
        Tree<String> rooted = Tree.open(".", tree.copy());
        assertThat(Listing.read(Source.ofText(Listing.format(rooted)))).isEqualTo(rooted);
        assertThat(Listing.readAll(Source.ofText(Listing.format(List.of(tree), "::")), "::"))
                .isEqualTo(List.of(tree));
    }

    @Provide
    Arbitrary<Tree<String>> trees() {
        return Samples.trees(texts("a", " ", ".", "\\", "\t", "🌳")).map(tree -> {
            AtomicInteger count = new AtomicInteger();
            return tree.map(name -> name + count.incrementAndGet() + name);
        });
    }
}
