package dev.lorax.transpiler.front.lorax.check.type;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Keeps generic functions from making trees of trees in their bodies, where their signatures do not show it. */
public final class NodeTypes {
    public static final String TREE_OF_TREES_HINT = "put the inner tree in a record or a tuple";

    private record Use(TypeVariable parameter, Type argument, Reporter reporter, Span call) {}

    private final Set<Type> heldInNodes = new HashSet<>();
    private final List<Use> uses = new ArrayList<>();

    public void noteElement(Type element) {
        if (element instanceof TypeVariable) {
            heldInNodes.add(element);
        }
    }

    public void noteCall(TypeVariable parameter, Type argument, Reporter reporter, Span call) {
        if (argument instanceof TypeVariable || argument instanceof Type.Tree) {
            uses.add(new Use(parameter, argument, reporter, call));
        }
    }

    public void reportTreesOfTrees() {
        for (int known = -1; known != heldInNodes.size(); ) {
            known = heldInNodes.size();
            uses.stream().filter(use -> heldInNodes.contains(use.parameter)).forEach(use -> noteElement(use.argument));
        }
        for (Use use : uses) {
            if (use.argument instanceof Type.Tree && heldInNodes.contains(use.parameter)) {
                use.reporter.error(
                        CheckCode.IMPOSSIBLE_TYPE,
                        use.call,
                        "this function puts a " + quote(use.parameter) + " in a node, so that cannot be "
                                + quote(use.argument),
                        TREE_OF_TREES_HINT);
            }
        }
    }
}
