package dev.lorax.transpiler.lower.speed;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.JavaMethod;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Operation;
import dev.lorax.transpiler.ir.Rewriter;
import dev.lorax.transpiler.lower.analysis.Changes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Java's methods see a string as a copy, which takes linear time to make once the string has nodes. Those that loops
 * call for each character go to the string itself.
 *
 * <pre>{@code
 * s.toString().length()        s.size()
 * s.toString().charAt(i)       s.charAt(i)
 * }</pre>
 */
public final class CharacterReads extends Rewriter {
    private static final Map<String, Operation> OWN =
            Map.of("charAt", Intrinsic.TEXT_CHAR_AT, "length", Library.STRING_SIZE, "isEmpty", Library.STRING_EMPTY);

    private final Changes changes;

    public CharacterReads(Changes changes) {
        this.changes = changes;
    }

    @Override
    public Expr expression(Expr original) {
        Expr expression = super.expression(original);
        if (!(expression instanceof Expr.JavaCall call)
                || call.method().kind() != JavaMethod.Kind.INSTANCE
                || !Exprs.is(call.operands().get(0), Intrinsic.TEXT_STRING)) {
            return expression;
        }
        Operation own = OWN.get(call.method().name());
        List<Expr> operands = new ArrayList<>(call.operands());
        // The copy would be made before the index is worked out.
        if (own == null
                || operands.stream().skip(1).anyMatch(index -> changes.mayChange(Changes.Kind.STRINGS, index))) {
            return call;
        }
        operands.set(0, operands.get(0).operands().get(0));
        return new Expr.Builtin(own, operands, call.type(), call.span());
    }
}
