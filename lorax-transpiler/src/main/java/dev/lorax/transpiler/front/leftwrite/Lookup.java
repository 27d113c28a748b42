package dev.lorax.transpiler.front.leftwrite;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a name may be found.
 *
 * @param candidates innermost first
 * @param isSure whether the last is known to be bound; if not, the built-ins come after it
 */
record Lookup(List<Variable> candidates, boolean isSure) {
    /** The variable, if the text settles it. */
    @Nullable
    Variable settled() {
        return isSure && candidates.size() == 1 ? candidates.get(0) : null;
    }

    /** The candidates that code must try. An object does the rest of the lookup itself, if only objects follow it. */
    List<Variable> tried() {
        int end = candidates.size();
        while (end > 1 && candidates.get(end - 1).scope.isExposed && candidates.get(end - 2).scope.isExposed) {
            end--;
        }
        return candidates.subList(0, end);
    }

    /** The variable, if the name means that or nothing at all. */
    @Nullable
    Variable only() {
        return candidates.size() == 1
                        && (isSure || Op.builtIn(candidates.get(0).name.text()) == null)
                ? candidates.get(0)
                : null;
    }
}
