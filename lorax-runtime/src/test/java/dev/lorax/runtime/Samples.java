package dev.lorax.runtime;

import static dev.lorax.runtime.Trees.tree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Values and checks that the tests share. */
final class Samples {
    static final int MILLION = 1_000_000;
    static final IntTree NONE = null;

    record Employee(Text name, int pay) implements LoraxRecord {
        @Override
        public Object[] loraxFields() {
            return new Object[] {name, pay};
        }

        @Override
        public Employee loraxCopy() {
            return new Employee(name.copy(), pay);
        }
    }

    private Samples() {}

    static IntTree ints(String literal) {
        return Parser.intTree(Parser.ANY).parse(literal);
    }

    static Tree<Integer> millionLevels() {
        return Trees.chain(Lists.range(0, MILLION));
    }

    static void assertFault(ThrowingCallable code, String... parts) {
        assertThatThrownBy(code).isInstanceOf(LoraxException.class).hasMessageContainingAll(parts);
    }

    /** {@code 1[2[4, null, 5], null, 3[null, 6]]}, of degree 3. */
    static IntTree gappy() {
        return tree(1, tree(2, tree(4), null, tree(5)), null, tree(3, null, tree(6)));
    }

    /** Counts from 0 at the top, through one slot of each node. Built from the top down. */
    static IntTree spine(int levels, int degree, int slot) {
        IntTree top = tree(0).widen(degree);
        IntTree node = top;
        for (int level = 1; level < levels; level++) {
            node = node.setChild(slot, tree(level));
        }
        return top;
    }

    static void assertPrints(Object value, String expected) {
        assertThat(String.valueOf(value)).isEqualTo(expected);
    }

    /** Checks that every child knows its parent and its slot, and has the tree's degree. */
    @SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity.
    static void assertWhole(Tree<?> tree) {
        for (Tree<?> node : tree.preorder()) {
            for (int slot = 0; slot < node.degree(); slot++) {
                Tree<?> child = node.child(slot);
                if (child != null
                        && (child.parent() != node
                                || child.slot() != slot
                                || child.declaredDegree() != tree.declaredDegree())) {
                    throw new AssertionError("slot " + slot + " of the node that holds " + node.get() + " is broken");
                }
            }
        }
    }
}
