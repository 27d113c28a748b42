package dev.lorax.transpiler.front.groot.code;

import dev.lorax.transpiler.front.groot.syntax.Term;
import dev.lorax.transpiler.front.groot.types.Op;
import dev.lorax.transpiler.front.groot.types.Typing;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.JavaMethod;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A JVM method is small, so a large tree of constants becomes a text that the runtime reads. */
final class LargeTrees {
    private static final int MOST_NODES = 200;
    private static final ClassName READER = new ClassName(Operations.RUNTIME, "Constants");

    private final Typing typing;
    private final StringBuilder text = new StringBuilder();
    private int nodes;

    private LargeTrees(Typing typing) {
        this.typing = typing;
    }

    /** Null if the term is anything else. */
    static @Nullable Expr encode(Term tree, Type type, Typing typing) {
        LargeTrees writer = new LargeTrees(typing);
        if (!writer.write(tree) || writer.nodes <= MOST_NODES) {
            return null;
        }
        Expr text = Exprs.javaString(writer.text.toString().strip(), tree.span());
        String method = type.parts().get(0) + "Tree";
        return Operations.javaCall(READER, JavaMethod.Kind.STATIC, method, type, tree.span(), text);
    }

    private boolean write(Term tree) {
        if (tree instanceof Term.Call node && typing.op(node.function()) == Op.TREE) {
            List<Term> parts = node.arguments();
            Integer element = number(parts.get(0));
            nodes++;
            text.append(element).append(' ');
            return element != null && write(parts.get(1)) && write(parts.get(2));
        }
        text.append(". ");
        return typing.op(tree) == Op.LEAF;
    }

    /** The number that stands for a literal, which may be negated; null for anything else. */
    private @Nullable Integer number(Term element) {
        if (element instanceof Term.Literal literal) {
            if (literal.value() instanceof Character unit) {
                return (int) unit;
            }
            return literal.value() instanceof Boolean truth ? Boolean.compare(truth, false) : (int) literal.value();
        } else if (element instanceof Term.Call call) {
            Op op = typing.op(call.function());
            Integer operand =
                    op == Op.NEGATE || op == Op.NOT ? number(call.arguments().get(0)) : null;
            if (operand != null) {
                return op == Op.NOT ? 1 - operand : -operand;
            }
        }
        return null;
    }
}
