package dev.lorax.runtime;

import static dev.lorax.runtime.Samples.NONE;
import static dev.lorax.runtime.Samples.assertFault;
import static dev.lorax.runtime.Samples.assertPrints;
import static dev.lorax.runtime.Samples.gappy;
import static dev.lorax.runtime.Trees.checkDegree;
import static dev.lorax.runtime.Trees.copy;
import static dev.lorax.runtime.Trees.degree;
import static dev.lorax.runtime.Trees.tree;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

@SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity.
class ClassicTest {
    @Test
    void aBareLeafHasDegreeZeroUntilItIsUsed() {
        IntTree bare = Classic.bare(tree(6));
        assertThat(degree(bare)).isZero();
        assertPrints(Classic.string(bare), "6");
        assertPrints(Classic.string(copy(bare)), "6");
        assertPrints(Classic.string(Classic.plus(bare, bare)), "6[6[null]]");
        assertFault(() -> bare.setChild(0, tree(1)), "outside a node of degree 0");
        assertPrints(Classic.string(tree(1, bare)), "1[6[null]]");
        assertPrints(Classic.string(checkDegree(Classic.bare(tree(6)), 2)), "6[null,null]");
        assertPrints(Text.of(Classic.bare(tree('a'))).tree(), "a");
        assertFault(() -> Classic.bare(gappy()), "only a fresh leaf");
    }

    @Test
    void aStringThatIsAttachedElsewhereIsCopied() {
        Text word = Text.of("cat");
        CharTree b = tree('b');
        Classic.setString(b, 0, word.child(0));
        assertPrints(b, "bat");
        assertPrints(word, "cat");
    }

    @Test
    void aChildThatIsAttachedElsewhereIsCopied() {
        IntTree a = tree(1, tree(2), null);
        IntTree b = tree(7, NONE, null);
        IntTree two = a.child(0);
        IntTree free = tree(8);
        assertThat(Classic.setChild(a, 0, two) == two).isTrue();
        assertThat(Classic.setChild(b, 1, free) == free).isTrue();
        Classic.setChild(b, 0, two);
        Classic.setChild(a, 1, two);
        assertPrints(a + " " + b, "1[2, 2] 7[2, 8]");
        assertThat(a.child(0) == two).isTrue();
    }

    @Test
    void anEmptyStringIsNullButAJavaStringIsItself() {
        assertPrints(Classic.string(Text.of("")), "null");
        assertPrints(Classic.string(""), "");
    }
}
