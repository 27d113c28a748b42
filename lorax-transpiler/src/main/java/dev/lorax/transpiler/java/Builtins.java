package dev.lorax.transpiler.java;

import com.github.javaparser.ast.expr.ClassExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.NullLiteralExpr;
import com.github.javaparser.ast.type.ArrayType;
import dev.lorax.transpiler.ir.Degree;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Operation;
import dev.lorax.transpiler.ir.TableEntry;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.java.syntax.Imports;
import dev.lorax.transpiler.java.syntax.Literals;
import dev.lorax.transpiler.java.syntax.LocalNames;
import dev.lorax.transpiler.java.syntax.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Calls of the runtime, as the rows of {@link Library} and {@link Intrinsic} describe them. */
final class Builtins {
    /** These have an overload for each primitive. */
    private static final Set<Operation> OVERLOADED = Set.of(
            Intrinsic.SET_VALUE,
            Intrinsic.TEXT_OF,
            Intrinsic.DIVIDE,
            Intrinsic.MOD,
            Library.COMPARE,
            Library.ABS,
            Library.MIN,
            Library.MAX);

    /** These give what their first operand holds, and have its type arguments. */
    private static final Set<Operation> SELECTING =
            Set.of(Intrinsic.VALUE, Intrinsic.ITEM, Library.LIST_REMOVE, Library.LIST_MIN, Library.LIST_MAX);

    private static final ClassName COMBINATORS = ClassName.runtime("Functions");
    private static final int MOST_INFERRED_TOGETHER = 40;

    private final Emission emission;
    private final Imports imports;
    private final Parsers parsers;
    private final Uses uses;
    private final Calls calls;

    Builtins(Emission emission, LocalNames locals, Uses uses, Calls calls) {
        this.emission = emission;
        this.imports = emission.imports;
        this.parsers = new Parsers(emission, locals);
        this.uses = uses;
        this.calls = calls;
    }

    /** An operation, in a place where Java may or may not know the type that is wanted. */
    Expression build(Expr.Builtin builtin, boolean hasTarget) {
        Expression special =
                builtin.operation() instanceof Intrinsic intrinsic ? special(intrinsic, builtin, hasTarget) : null;
        return emission.from(special != null ? special : ordinary(builtin, hasTarget), builtin.span());
    }

    /** The operations that are not one call of the method in their row; null for the rest. */
    private @Nullable Expression special(Intrinsic intrinsic, Expr.Builtin builtin, boolean hasTarget) {
        List<Expr> operands = builtin.operands();
        Type type = builtin.type();
        return switch (intrinsic) {
            case NODE -> node(builtin);
            case WIDEN -> widen(builtin);
            case NODE_VALUE -> type instanceof Primitive ? null : Nodes.call(uses.exact(operands.get(0)), "get");
            case NODE_SET_VALUE ->
                Nodes.call(
                        uses.exact(operands.get(0)),
                        type instanceof Primitive ? "setValue" : "set",
                        uses.stored(operands.get(1)));
            case NODE_SET_CHILD ->
                Nodes.call(
                        uses.exact(operands.get(0)),
                        "setChild",
                        uses.stored(operands.get(1)),
                        uses.stored(operands.get(2)));
            case NODE_CHILD -> child(builtin);
            case FIELD, SET_FIELD -> field(builtin);
            case REDUCE_NODES -> overNodes("reduce", type, builtin);
            case MAP_NODES -> overNodes("map", type.parts().get(0), builtin);
            case FOLD_NODES -> overNodes("fold", type, builtin);
            case PARSE -> {
                Expression degree = operands.size() > 1 ? uses.stored(operands.get(1)) : null;
                yield Nodes.call(parsers.of(type, degree), "parse", uses.stored(operands.get(0)));
            }
            case LIST -> operands.isEmpty() ? emptyList(builtin, hasTarget) : list(builtin, hasTarget);
            case DICT ->
                operands.isEmpty()
                        ? make(builtin, "newDict", hasTarget, List.of())
                        : literal(builtin, operands.stream().map(uses::inferred).toList());
            case ENTRY ->
                type.hasWildcard()
                        ? literal(builtin, operands.stream().map(uses::inferred).toList())
                        : null;
            case FROM_ARRAY ->
                make(builtin, intrinsic.entry().method(), hasTarget, List.of(uses.inferred(operands.get(0))));
            case CAST, CAST_NON_NULL, TO_ARRAY -> withClass(builtin);
            default -> null;
        };
    }

    private Expression ordinary(Expr.Builtin builtin, boolean hasTarget) {
        Operation operation = builtin.operation();
        TableEntry entry = operation.entry();
        String method = entry.method();
        List<Expr> operands = builtin.operands();
        Signature signature = emission.signature(operation);
        ClassName owner = owner(builtin);
        if (operation == Library.LIST_APPEND) {
            return Nodes.call(uses.exact(operands.get(0)), method, uses.storedInBox(operands.get(1)));
        } else if (operation == Library.SUM) {
            // Java cannot overload a method on what a list holds.
            return call(
                    builtin,
                    method + ((Primitive) builtin.type()).title() + "s",
                    List.of(uses.stored(operands.get(0))));
        }
        List<Expression> arguments = OVERLOADED.contains(operation) || operation.hasPrimitiveOverloads()
                ? exactly(builtin)
                : calls.arguments(signature, operands, entry.isVariadic());
        if (owner == null) {
            return Nodes.call(arguments.get(0), method, arguments.subList(1, arguments.size()));
        } else if (operation.isLiteral() && entry.isVariadic()) {
            return operands.isEmpty() ? make(builtin, method, hasTarget, arguments) : literal(builtin, arguments);
        } else if (owner.equals(COMBINATORS) && !Calls.canInfer(signature, operands)) {
            return typedCall(builtin, method, combinatorTypes(builtin), arguments);
        } else if (!hasTarget && SELECTING.contains(operation) && calls.fitsAnyOverload(builtin)) {
            return typedCall(builtin, method, operands.get(0).type().parts(), arguments);
        }
        return call(builtin, method, arguments);
    }

    /** A dict of nodes has methods of the same names in a class of its own. */
    private static @Nullable ClassName owner(Expr.Builtin builtin) {
        ClassName owner = builtin.operation().entry().owner();
        if (!ClassName.runtime("Dicts").equals(owner)
                || !builtin.operation().entry().head().contains("dict<")) {
            return owner;
        }
        Type dict = builtin.operation() == Intrinsic.DICT || builtin.operation() == Library.GROUP_BY
                ? builtin.type()
                : builtin.operands().get(0).type();
        return dict instanceof Type.Dict keyed && keyed.isByNode() ? ClassName.runtime("NodeDicts") : owner;
    }

    /** One primitive among boxes is enough to choose the overload of an arithmetic method. */
    private List<Expression> exactly(Expr.Builtin builtin) {
        boolean isArithmetic = TableEntry.standsForNumber(
                emission.signature(builtin.operation()).result());
        return builtin.operands().stream()
                .map(operand -> isArithmetic ? uses.inferred(operand) : uses.exact(operand))
                .toList();
    }

    /** The type arguments of the runtime's combinators, in the order in which values flow through them. */
    private static List<Type> combinatorTypes(Expr.Builtin combinator) {
        Type.Function first = (Type.Function) combinator.operands().get(0).type();
        if (combinator.operation() == Library.COMPOSE) {
            return List.of(combinator.type().parts().get(0), first.parameters().get(0), first.result());
        }
        return combinator.operation() == Library.UNCURRY ? combinator.type().parts() : first.parts();
    }

    /** A static method of the class that has the operation. */
    private Expression call(Expr.Builtin builtin, String method, List<Expression> arguments) {
        return Nodes.call(imports.scope(Objects.requireNonNull(owner(builtin)), method), method, arguments);
    }

    /** As {@link #call}, with type arguments. */
    private Expression typedCall(Expr.Builtin builtin, String method, List<Type> types, List<Expression> arguments) {
        return Nodes.call(imports.scope(Objects.requireNonNull(owner(builtin))), method, arguments)
                .setTypeArguments(imports.typeArguments(types));
    }

    /** Makes a tree, a list or a dict, whose type arguments are written unless Java infers them. */
    private Expression make(Expr.Builtin builtin, String method, boolean isInferred, List<Expression> arguments) {
        return isInferred
                ? call(builtin, method, arguments)
                : typedCall(builtin, method, builtin.type().parts(), arguments);
    }

    /** Where Java infers a type from it, an {@code ArrayList} would be too narrow. */
    private Expression emptyList(Expr.Builtin list, boolean hasTarget) {
        Type concrete =
                new Type.JavaClass(ClassName.util("ArrayList"), list.type().parts());
        return hasTarget ? Nodes.create(imports.diamond(concrete), List.of()) : make(list, "listOf", false, List.of());
    }

    private Expression list(Expr.Builtin list, boolean hasTarget) {
        List<Expr> items = list.operands();
        boolean allowsBare = hasTarget && items.size() > 1;
        return literal(
                list,
                items.stream()
                        .map(item -> allowsBare && Exprs.isNullConstant(item) ? uses.stored(item) : uses.inferred(item))
                        .toList());
    }

    /** With no child to tell the overloads apart, empty slots are written as a degree. */
    private Expression node(Expr.Builtin literal) {
        List<Expr> operands = literal.operands();
        List<Expression> arguments = new ArrayList<>(List.of(uses.exact(operands.get(0))));
        List<Expr> children = operands.subList(1, operands.size());
        boolean isLeaf = children.stream().allMatch(Exprs::isNullConstant);
        for (int i = 0; i < children.size() && !isLeaf; i++) {
            boolean looksLikeArray = i == 3 && children.size() == 4;
            arguments.add(
                    Exprs.isNullConstant(children.get(i)) && !looksLikeArray
                            ? new NullLiteralExpr()
                            : uses.inferred(children.get(i)));
        }
        return isLeaf && children.size() > 1
                ? leaf(literal, arguments.get(0), Literals.integer(children.size()))
                : literal(literal, arguments);
    }

    private Expression leaf(Expr.Builtin literal, Expression value, Expression degree) {
        return make(literal, "leaf", isInferred(literal), List.of(value, degree));
    }

    /** Each slot that a condition chooses keeps its own line, where a breakpoint may be set. */
    private Expression child(Expr.Builtin child) {
        Expression node = uses.exact(child.operands().get(0));
        Expression slot = uses.stored(child.operands().get(1));
        if (child.operands().get(1) instanceof Expr.Conditional choice && slot instanceof ConditionalExpr built) {
            emission.from(built.getThenExpr(), choice.then().span());
            emission.from(built.getElseExpr(), choice.otherwise().span());
        }
        return Nodes.call(node, "child", slot);
    }

    private Expression field(Expr.Builtin access) {
        List<Expr> operands = access.operands();
        RecordType type = (RecordType) operands.get(0).type().parts().get(0);
        int index = Objects.requireNonNull(Exprs.intValue(operands.get(1)));
        Expression node = uses.stored(operands.get(0));
        return access.operation() == Intrinsic.FIELD
                ? Nodes.call(null, emission.recordNodes.getter(type, index), node)
                : Nodes.call(null, emission.recordNodes.setter(type, index), node, uses.stored(operands.get(2)));
    }

    /** Java infers the types of all the generic calls in a literal as one problem, which takes minutes if they are many. */
    private Expression literal(Expr.Builtin literal, List<Expression> arguments) {
        return make(literal, literal.operation().entry().method(), isInferred(literal), arguments);
    }

    private static boolean isInferred(Expr literal) {
        return genericCalls(literal) <= MOST_INFERRED_TOGETHER
                && !literal.type().hasWildcard();
    }

    private static int genericCalls(Expr expression) {
        if (expression instanceof Expr.Leaf
                || JavaView.reference(expression.type()).parts().isEmpty()) {
            return 0;
        }
        return 1
                + expression.operands().stream()
                        .mapToInt(Builtins::genericCalls)
                        .sum();
    }

    /** A lone node is made with its degree. A written degree that a literal has anyway is left out. */
    private @Nullable Expression widen(Expr.Builtin widen) {
        if (!(widen.operands().get(0) instanceof Expr.Builtin literal) || literal.operation() != Intrinsic.NODE) {
            return null;
        }
        Expr degree = widen.operands().get(1);
        Integer written = Degree.valueOf(degree);
        if (literal.operands().size() == 1 && !Objects.equals(written, 1)) {
            return leaf(literal, uses.exact(literal.operands().get(0)), uses.stored(degree));
        }
        boolean changesNothing = Degree.isSelfContained(literal) && Objects.equals(written, Degree.leastFor(literal));
        return changesNothing ? uses.exact(literal) : null;
    }

    private Expression overNodes(String verb, Type result, Expr.Builtin builtin) {
        String method = verb + (result instanceof Primitive primitive ? "To" + primitive.title() : "Nodes");
        return call(builtin, method, calls.arguments(emission.signature(builtin.operation()), builtin.operands()));
    }

    /** Passes the class of the result after the operand. */
    private Expression withClass(Expr.Builtin conversion) {
        Expression operand = uses.inferred(conversion.operands().get(0));
        Expression wanted = new ClassExpr(raw(conversion.type()));
        return Nodes.call(
                imports.scope(Objects.requireNonNull(owner(conversion))),
                conversion.operation().entry().method(),
                operand,
                wanted);
    }

    private com.github.javaparser.ast.type.Type raw(Type type) {
        if (type instanceof Type.JavaArray array) {
            return new ArrayType(raw(array.component()));
        }
        return JavaView.value(type) instanceof Type.JavaClass named ? imports.raw(named.name()) : imports.type(type);
    }
}
