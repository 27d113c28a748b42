package dev.lorax.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * The nodes of an unpacked string by position, for as long as none of them is relinked.
 *
 * <p>A node has no room to point at its indexes, but a {@link CharTree} has two bytes to spare. They name one of a
 * fixed set of counters, which relinking the node advances, and an index holds while its counter stands still. The
 * last node chooses the counter, so strings that share nodes share it too. Others seldom do, and lose only time by it.
 */
final class TextIndex {
    private static final int COUNTERS = 1 << 10;
    private static final AtomicLongArray EDITS = new AtomicLongArray(COUNTERS + 1);

    final CharTree[] nodes;
    private final short counter;
    private final long edits;

    TextIndex(CharTree head) {
        // Nodes that were widened as a tree<char> may have other children, which are no part of the text.
        List<CharTree> chain = new ArrayList<>();
        for (CharTree node = head; node != null; node = node.child(0)) {
            chain.add(node);
        }
        nodes = chain.toArray(new CharTree[0]);
        counter = (short) (1 + System.identityHashCode(nodes[nodes.length - 1]) % COUNTERS);
        // Nodes of degree 2 are relinked on a fast path that tells nobody.
        edits = head.declaredDegree() == 2 ? -1 : EDITS.get(counter);
        for (CharTree node : nodes) {
            node.indexCounter = counter;
        }
    }

    boolean holds() {
        return EDITS.get(counter) == edits;
    }

    /** Voids the indexes that a node is in. */
    static void invalidate(CharTree node) {
        EDITS.incrementAndGet(node.indexCounter);
        node.indexCounter = 0;
    }
}
