package dev.lorax.runtime;

import static dev.lorax.runtime.Trees.tree;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.openjdk.jol.info.GraphLayout;

/** Sizes with compressed references, the default below 32 GB of heap. */
class FootprintTest {
    /** What a second object adds to a first one like it, which leaves out whatever all of them share. */
    private static long bytes(Supplier<Object> maker) {
        Object first = maker.get();
        return GraphLayout.parseInstance(first, maker.get()).totalSize()
                - GraphLayout.parseInstance(new Object[] {first}).totalSize();
    }

    @Test
    void aNodeOfDegreeOneOrTwoTakes32Bytes() {
        assertThat(bytes(() -> tree(1000, tree(2000)))).isEqualTo(2 * 32);
        assertThat(bytes(() -> tree(1000, tree(2000), tree(3000)))).isEqualTo(3 * 32);
        assertThat(bytes(() -> Tree.of(1000, Tree.of(2000), Tree.of(3000)))).isEqualTo(3 * 32);
        assertThat(bytes(() -> tree("shared"))).isEqualTo(32);
    }

    @Test
    void aWideLeafHasNoSlotsOfItsOwn() {
        assertThat(bytes(() -> tree(1).widen(26))).isEqualTo(32);
        assertThat(bytes(() -> tree(1).widen(Tree.OPEN))).isEqualTo(32);
        assertThat(bytes(() -> tree(1).widen(65_536))).isLessThan(128);
    }

    @Test
    void aNodeHoldsEightBytesOfValueAtNoExtraCost() {
        assertThat(bytes(() -> tree(1000L))).isEqualTo(32);
    }

    @Test
    void anOpenParentOfAFewChildrenHasOnlyAnArray() {
        assertThat(bytes(() -> Tree.open(1, tree(2), tree(3)))).isEqualTo(3 * 32 + 24);
    }

    @Test
    void aStringThatHasGrownCostsLittleMoreThanAString() {
        long grown = bytes(() -> {
            Text text = Text.of("");
            for (int i = 0; i < 10_000; i++) {
                text = text.plus("a");
            }
            return text;
        });
        assertThat(grown).isLessThan(10_500);
    }

    @Test
    void aStringThatIsOnlyReadCostsAHandleMoreThanAString() {
        long plain = bytes(() -> "a".repeat(1000));
        long text = bytes(() -> {
            Text read = Text.of("a".repeat(1000));
            assertThat(read.size()).isEqualTo(1000);
            assertThat(read.compareTo(read.copy())).isZero();
            assertThat(read.value() == 'a' && !read.isEmpty() && !read.equals(Text.of(tree('a'))))
                    .isTrue();
            return read;
        });
        assertThat(text).isEqualTo(plain + 16);
    }
}
