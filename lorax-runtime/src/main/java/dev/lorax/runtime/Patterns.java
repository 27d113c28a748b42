package dev.lorax.runtime;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What generated code needs to match patterns. */
@SuppressWarnings("exports")
public final class Patterns {
    private Patterns() {}

    /** Gives the last occupied slot plus 1. */
    public static int slotsUsed(Tree<?> node) {
        return node.slotsUsed();
    }

    /** Lists the children in this slot and the later ones. */
    public static <N extends Tree<?>> List<N> childrenFrom(N node, int slot) {
        List<N> children = new ArrayList<>();
        for (int i = slot, end = node.slotsUsed(); i < end; i++) {
            N child = Trees.child(node, i);
            if (child != null) {
                children.add(child);
            }
        }
        return children;
    }

    /** Makes the fault of a {@code switch} that has no case for its subject. */
    public static LoraxException noMatch(@Nullable Object subject) {
        return Faults.fault("switch", "no case matches " + Printer.brief(subject));
    }
}
