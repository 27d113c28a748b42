package dev.lorax.transpiler.lower.speed;

import dev.lorax.transpiler.ir.BinaryOperator;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Operation;
import dev.lorax.transpiler.ir.Rewriter;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.lower.analysis.Changes;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Java joins strings faster, and more legibly, than any chain of calls. A sum stays a call only where its right side
 * may edit a string that the left has yet to read, and where a variable grows, which Java would copy each time.
 *
 * <pre>{@code
 * s = "(" + s + ')';       s = Text.of("(" + s + ')');
 * s = s + name + ", ";     s = s.plus(name + ", ");
 * print("done");           print("done");
 * }</pre>
 */
public final class Concatenations extends Rewriter {
    private static final Set<Operation> PRINTING = Set.of(
            Library.PRINT,
            Library.PRINTLN,
            Library.ASSERT_WITH_MESSAGE,
            Intrinsic.PROPOSAL_PRINT,
            Intrinsic.PROPOSAL_PRINTLN);
    private static final Set<Operation> CLASSIC_PRINTING = Set.of(Intrinsic.CLASSIC_PRINT, Intrinsic.CLASSIC_PRINTLN);

    private final Changes changes;

    public Concatenations(Changes changes) {
        this.changes = changes;
    }

    @Override
    public Expr expression(Expr original) {
        if (original instanceof Expr.Assign assign && appendsToItself(assign)) {
            return new Expr.Assign(assign.target(), appended(assign.value()), assign.span());
        }
        Expr expression = super.expression(original);
        if (expression instanceof Expr.Conditional choice) {
            Expr then = javaString(choice.then());
            Expr otherwise = javaString(choice.otherwise());
            return then == null || otherwise == null
                    ? choice
                    : text(new Expr.Conditional(
                            choice.condition(), then, otherwise, Type.JavaClass.STRING, choice.span()));
        }
        if (!(expression instanceof Expr.Builtin builtin)) {
            return expression;
        }
        Operation operation = builtin.operation();
        if (operation == Intrinsic.TEXT_PLUS) {
            return sum(builtin);
        } else if (operation == Intrinsic.TEXT_EQUALS
                && isEmptyLiteral(builtin.operands().get(1))) {
            return Exprs.builtin(
                    Library.STRING_EMPTY,
                    Primitive.BOOL,
                    builtin.span(),
                    builtin.operands().get(0));
        } else if (operation == Intrinsic.TEXT_STRING) {
            return Objects.requireNonNullElse(javaString(builtin.operands().get(0)), builtin);
        } else if (PRINTING.contains(operation) || CLASSIC_PRINTING.contains(operation)) {
            return builtin.withOperands(builtin.operands().stream()
                    .map(operand -> printed(operand, operation))
                    .toList());
        }
        return builtin;
    }

    /** The 2013 compiler printed an empty string as null, unless it was a literal. */
    private static Expr printed(Expr operand, Operation printing) {
        Expr plain = javaString(operand);
        return plain instanceof Expr.Constant || (plain != null && PRINTING.contains(printing)) ? plain : operand;
    }

    private boolean appendsToItself(Expr.Assign assign) {
        if (!Exprs.is(assign.value(), Intrinsic.TEXT_PLUS)) {
            return false;
        }
        // One call reads the string last, and in s + a + b it is read before b is evaluated.
        return Exprs.isSameVariable(assign.target(), firstTerm(assign.value()))
                && (!Exprs.is(assign.value().operands().get(0), Intrinsic.TEXT_PLUS)
                        || !changes.mayChange(Changes.Kind.STRINGS, assign.value()));
    }

    /** Regroups {@code (s + a) + b} as {@code s + (a + b)}. */
    private Expr appended(Expr sum) {
        Expr first = firstTerm(sum);
        Expr rest = expression(withoutFirst(sum));
        Expr plain = javaString(rest);
        return plain == null
                ? sum.withOperands(List.of(first, rest))
                : Exprs.builtin(Intrinsic.TEXT_PLUS_STRING, sum.type(), sum.span(), first, plain);
    }

    private static Expr firstTerm(Expr sum) {
        return Exprs.is(sum, Intrinsic.TEXT_PLUS) ? firstTerm(sum.operands().get(0)) : sum;
    }

    private static Expr withoutFirst(Expr sum) {
        Expr left = sum.operands().get(0);
        Expr right = sum.operands().get(1);
        return Exprs.is(left, Intrinsic.TEXT_PLUS) ? sum.withOperands(List.of(withoutFirst(left), right)) : right;
    }

    private Expr sum(Expr.Builtin sum) {
        Expr left = piece(sum.operands().get(0));
        Expr right = piece(sum.operands().get(1));
        if (changes.mayChange(Changes.Kind.STRINGS, right) && readsString(left)) {
            return sum;
        }
        return text(append(left, right, sum.span()));
    }

    /** One chain, with no parentheses, in which each sum has a Java string on one side. */
    private static Expr append(Expr left, Expr right, Span span) {
        if (right instanceof Expr.Binary rest && rest.operator() == BinaryOperator.CONCATENATE) {
            return join(append(left, rest.left(), span), rest.right(), span);
        } else if (isJavaString(left) || isJavaString(right)) {
            return join(left, right, span);
        }
        Expr start = left.type() == Type.Simple.STRING
                ? Exprs.builtin(Intrinsic.TEXT_STRING, Type.JavaClass.STRING, span, left)
                : join(Exprs.javaString("", span), left, span);
        return join(start, right, span);
    }

    private static boolean isEmptyLiteral(Expr string) {
        return javaString(string) instanceof Expr.Constant literal && "".equals(literal.value());
    }

    private static boolean readsString(Expr piece) {
        if (piece instanceof Expr.Binary join && join.operator() == BinaryOperator.CONCATENATE) {
            return readsString(join.right()) || readsString(join.left());
        }
        return piece.type() == Type.Simple.STRING;
    }

    /** The plainest thing that Java can join for a string. */
    private static Expr piece(Expr string) {
        boolean wrapsPrimitive = (Exprs.is(string, Intrinsic.TEXT_OF) || Exprs.is(string, Library.STRING))
                && string.operands().get(0).type() instanceof Primitive;
        return wrapsPrimitive ? string.operands().get(0) : Objects.requireNonNullElse(javaString(string), string);
    }

    /** The Java string that a new string is made of, if that cannot be null. */
    private static @Nullable Expr javaString(Expr string) {
        Expr source = Exprs.is(string, Intrinsic.TEXT_OF) ? string.operands().get(0) : null;
        return source != null && isJavaString(source) && isNeverNull(source) ? source : null;
    }

    private static boolean isNeverNull(Expr javaString) {
        return javaString instanceof Expr.Conditional choice
                ? isNeverNull(choice.then()) && isNeverNull(choice.otherwise())
                : javaString instanceof Expr.Binary
                        || (javaString instanceof Expr.Constant && !Exprs.isNullConstant(javaString));
    }

    private static boolean isJavaString(Expr expression) {
        return expression.type().equals(Type.JavaClass.STRING);
    }

    private static Expr join(Expr left, Expr right, Span span) {
        return new Expr.Binary(BinaryOperator.CONCATENATE, left, right, Type.JavaClass.STRING, span);
    }

    private static Expr text(Expr javaString) {
        return Exprs.builtin(Intrinsic.TEXT_OF, Type.Simple.STRING, javaString.span(), javaString);
    }
}
