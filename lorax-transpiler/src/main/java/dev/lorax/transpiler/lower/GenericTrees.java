package dev.lorax.transpiler.lower;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Operation;
import dev.lorax.transpiler.ir.Rewriter;
import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Generic code knows a {@code tree<int>} as a {@code Tree<Integer>}, and other code as an {@code IntTree}. The runtime
 * sees to it that they are the same objects; this pass tells Java so.
 *
 * <pre>{@code
 * m = mirror(t);           m = (IntTree) mirror(t);
 * xs = paths(t);           xs = Values.<List<IntTree>>retype(paths(t));
 * }</pre>
 */
final class GenericTrees extends Rewriter {
    private static final Set<Operation> MAKE_GENERIC_TREES =
            Set.of(Library.MAP, Library.CHAIN, Library.UNFOLD, Library.STRATIFY, Library.ACCUMULATE, Library.INHERIT);

    @Override
    public Expr expression(Expr original) {
        Expr expression = super.expression(original);
        if (expression instanceof Expr.Call call && !call.typeArguments().isEmpty()) {
            return call(call);
        }
        if (expression instanceof Expr.Builtin builtin && MAKE_GENERIC_TREES.contains(builtin.operation())) {
            Type generic = withBoxedValues(builtin.type());
            if (!generic.equals(builtin.type())) {
                return convert(
                        new Expr.Builtin(builtin.operation(), builtin.operands(), generic, builtin.span()),
                        builtin.type());
            }
        }
        return expression;
    }

    private static Type withBoxedValues(Type trees) {
        if (trees instanceof Type.ListOf list) {
            return new Type.ListOf(withBoxedValues(list.item()));
        }
        return trees.parts().get(0) instanceof Primitive element ? new Type.Tree(element.box()) : trees;
    }

    private static Expr call(Expr.Call call) {
        Signature signature = call.function().signature();
        Map<TypeVariable, Type> boxed = new HashMap<>();
        for (int i = 0; i < call.typeArguments().size(); i++) {
            Type argument = call.typeArguments().get(i);
            boxed.put(
                    signature.typeParameters().get(i),
                    argument instanceof Primitive primitive ? primitive.box() : argument);
        }
        List<Expr> arguments = new ArrayList<>(call.operands());
        for (int i = 0; i < arguments.size(); i++) {
            Type parameter = signature.parameters().get(i).substitute(boxed);
            if (!isTreeOfBoxes(parameter)
                    && !isSameInJava(parameter, arguments.get(i).type())) {
                arguments.set(i, convert(arguments.get(i), parameter));
            }
        }
        Type result = signature.result().substitute(boxed);
        return isSameInJava(result, call.type())
                ? call.withOperands(arguments)
                : convert(
                        new Expr.Call(call.function(), call.typeArguments(), arguments, result, call.span()),
                        call.type());
    }

    private static boolean isTreeOfBoxes(Type type) {
        return type instanceof Type.Tree tree && Primitive.inBox(tree.element()) != null;
    }

    private static boolean isSameInJava(Type first, Type second) {
        return JavaView.reference(first).equals(JavaView.reference(second));
    }

    private static Expr convert(Expr value, Type type) {
        return new Expr.Convert(
                isTreeOfBoxes(value.type()) ? Expr.Convert.Kind.CAST : Expr.Convert.Kind.RETYPE,
                value,
                type,
                value.span());
    }
}
