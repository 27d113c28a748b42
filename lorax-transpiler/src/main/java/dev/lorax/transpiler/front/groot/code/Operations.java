package dev.lorax.transpiler.front.groot.code;

import dev.lorax.transpiler.front.groot.types.Op;
import dev.lorax.transpiler.front.groot.types.Symbol;
import dev.lorax.transpiler.ir.BinaryOperator;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.JavaMethod;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The operators and the library, as Java's operators and the runtime's methods. */
final class Operations {
    static final String RUNTIME = ClassName.RUNTIME_PACKAGE + ".groot";
    private static final ClassName LIBRARY = new ClassName(RUNTIME, "Library");
    private static final ClassName INTS = new ClassName(RUNTIME, "Ints");
    private static final Set<Op> UNBOXING = Set.of(Op.COMPOSE, Op.CURRY, Op.FLURRY, Op.PRE_FOLD, Op.FOLD);
    private static final int MOST_UNBOXED_PARAMETERS = 3;

    private final Symbol symbol;
    private final List<Type> typeArguments;
    private final List<Argument> arguments;
    private final Span span;

    Operations(Symbol symbol, List<Type> typeArguments, List<Argument> arguments, Span span) {
        this.symbol = symbol;
        this.typeArguments = typeArguments;
        this.arguments = arguments;
        this.span = span;
    }

    /** Whether the runtime can call a function of this type without boxes, when it is given to this operation. */
    static boolean takesUnboxed(@Nullable Op op, Type function) {
        // A fold may start from a function with any number of parameters.
        int parameters = function.parts().size() - 1;
        return op != null
                && UNBOXING.contains(op)
                && parameters >= 1
                && parameters <= MOST_UNBOXED_PARAMETERS
                && function.parts().stream().allMatch(Primitive.INT::equals);
    }

    static Expr unboxed(Expr lambda) {
        return javaCall(INTS, JavaMethod.Kind.STATIC, "ints", lambda.type(), lambda.span(), lambda);
    }

    Expr build(Op op, Target target) {
        return switch (op) {
            case ADD, SUBTRACT, MULTIPLY -> binary(BinaryOperator.valueOf(op.name()), Primitive.INT);
            case AND, OR -> binary(BinaryOperator.valueOf(op.name()), Primitive.BOOL);
            case DIVIDE -> division(BinaryOperator.DIVIDE, Intrinsic.DIVIDE);
            case MOD -> division(BinaryOperator.REMAINDER, Intrinsic.MOD);
            case NEGATE -> new Expr.Unary(operand(0), Primitive.INT, span);
            case NOT -> new Expr.Unary(operand(0), Primitive.BOOL, span);
            case EQUAL, INT_EQUAL -> equality();
            case NOT_EQUAL, INT_NOT_EQUAL -> Exprs.not(equality());
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> order(BinaryOperator.valueOf(op.name()));
            case LEAF -> call(Types.FOREST, "leaf", target);
            case TREE -> call(Types.FOREST, "of", target);
            case IS_LEAF -> part("isLeaf", Primitive.BOOL);
            case ELEMENT -> part("element", typeArguments.get(0));
            case SIBLING, CHILD ->
                part(op.name().toLowerCase(Locale.ROOT), Type.JavaClass.of(Types.FOREST, typeArguments.get(0)));
            case MAX, MIN ->
                typeArguments.get(0) == Primitive.INT
                        ? Exprs.builtin(Library.valueOf(op.name()), Primitive.INT, span, overloaded(0), overloaded(1))
                        : call(LIBRARY, op.firstName(), target);
            case PRINT_INT, PRINT_BOOL, PRINT_CHAR -> method(LIBRARY, JavaMethod.Kind.STATIC, "print", operand(0));
            default -> call(LIBRARY, Names.javaName(op.firstName()), target);
        };
    }

    private Expr operand(int index) {
        return arguments.get(index).at(Target.STANDALONE);
    }

    /** Java chooses an overload before it looks into lambdas. */
    private Expr overloaded(int index) {
        return arguments.get(index).at(Target.INFORMS_CALL);
    }

    private Expr call(ClassName owner, String name, Target target) {
        Signature signature = Types.NONE.within(symbol).signature(symbol);
        return new GenericCall(new FunctionSymbol(owner, name, signature), typeArguments, arguments).at(target, span);
    }

    private Expr part(String name, Type type) {
        return javaCall(Types.FOREST, JavaMethod.Kind.INSTANCE, name, type, span, operand(0));
    }

    private Expr binary(BinaryOperator operator, Type type) {
        return new Expr.Binary(operator, operand(0), operand(1), type, span);
    }

    private Expr division(BinaryOperator operator, Intrinsic checked) {
        Expr left = overloaded(0);
        Expr right = overloaded(1);
        Integer divisor = Exprs.intValue(right);
        return divisor != null && divisor != 0
                ? new Expr.Binary(operator, left, right, Primitive.INT, span)
                : Exprs.builtin(checked, Primitive.INT, span, left, right);
    }

    private Expr equality() {
        Expr left = operand(0);
        Expr right = operand(1);
        if (left.type() instanceof TypeVariable) {
            ClassName owner = Type.JavaClass.OBJECT.name();
            return javaCall(owner, JavaMethod.Kind.INSTANCE, "equals", Primitive.BOOL, span, left, right);
        }
        return mayBeBoxed(left) && mayBeBoxed(right)
                ? compared(BinaryOperator.EQUAL, left, right)
                : Exprs.test(BinaryOperator.EQUAL, left, right, span);
    }

    private static boolean mayBeBoxed(Expr value) {
        if (value instanceof Expr.Sequence sequence) {
            return mayBeBoxed(sequence.value());
        } else if (value instanceof Expr.Conditional choice) {
            return mayBeBoxed(choice.then()) || mayBeBoxed(choice.otherwise());
        }
        return (value instanceof Expr.LocalRef reference && reference.local().isBoxed())
                || value instanceof Expr.Apply
                || value instanceof Expr.JavaCall;
    }

    private Expr order(BinaryOperator operator) {
        Expr left = operand(0);
        Expr right = operand(1);
        return left.type() == Primitive.INT || left.type() == Primitive.CHAR
                ? Exprs.test(operator, left, right, span)
                : compared(operator, left, right);
    }

    /** For what Java's operator would refuse, or would compare by identity. */
    private Expr compared(BinaryOperator operator, Expr left, Expr right) {
        Expr sign = left.type() instanceof Primitive primitive
                ? method(primitive.box().name(), JavaMethod.Kind.STATIC, "compare", left, right)
                : method(ClassName.lang("Comparable"), JavaMethod.Kind.INSTANCE, "compareTo", left, right);
        return Exprs.test(operator, sign, Exprs.integer(0, span), span);
    }

    private Expr method(ClassName owner, JavaMethod.Kind kind, String name, Expr... operands) {
        return javaCall(owner, kind, name, Primitive.INT, span, operands);
    }

    /** A call that needs no type arguments. */
    static Expr javaCall(ClassName owner, JavaMethod.Kind kind, String name, Type result, Span span, Expr... operands) {
        JavaMethod method = new JavaMethod(owner, name, kind, false, false, null, List.of(), false);
        return new Expr.JavaCall(method, List.of(operands), result, span);
    }
}
