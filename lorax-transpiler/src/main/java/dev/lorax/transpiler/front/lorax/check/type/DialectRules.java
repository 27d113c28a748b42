package dev.lorax.transpiler.front.lorax.check.type;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.TextLimits;
import dev.lorax.transpiler.front.lorax.syntax.Operator;
import dev.lorax.transpiler.ir.BinaryOperator;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Operation;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Every way in which the dialects differ. */
public final class DialectRules {
    private static final int STRICT_NAME_LENGTH = 31;
    private static final int STRICT_DEGREE = 64;
    private static final Set<String> STRICT_RESERVED = Set.of("root", "print", "degree");

    /** A class becomes a file, whose name has 255 bytes at most. */
    private static final int CLASS_FILE_NAME_BYTES = 240;

    private static final Map<Operation, Operation> CLASSIC_VARIANTS = Map.ofEntries(
            Map.entry(Library.ROOT, Library.TOP),
            Map.entry(Library.PRINT, Intrinsic.CLASSIC_PRINT),
            Map.entry(Library.PRINTLN, Intrinsic.CLASSIC_PRINTLN),
            Map.entry(Library.STRING, Intrinsic.CLASSIC_STRING),
            Map.entry(Library.JOIN, Intrinsic.CLASSIC_JOIN),
            Map.entry(Library.DRAW, Intrinsic.CLASSIC_DRAW),
            Map.entry(Library.DOT, Intrinsic.CLASSIC_DOT),
            Map.entry(Library.SVG, Intrinsic.CLASSIC_SVG),
            Map.entry(Library.MERMAID, Intrinsic.CLASSIC_MERMAID),
            Map.entry(Library.HTML, Intrinsic.CLASSIC_HTML),
            Map.entry(Library.EXPLORE, Intrinsic.CLASSIC_EXPLORE));

    private final Typing typing;

    DialectRules(Typing typing) {
        this.typing = typing;
    }

    public boolean isStrict() {
        return typing.file.dialect() == Dialect.STRICT;
    }

    public boolean isClassic() {
        return typing.file.dialect() == Dialect.CLASSIC;
    }

    /** The manual wants both operands to have one type. */
    boolean mixesOperands() {
        return typing.file.dialect() == Dialect.STANDARD;
    }

    public boolean checksParameterDegrees() {
        return !isClassic();
    }

    public void checkName(Name name) {
        int length = name.text().codePointCount(0, name.text().length());
        if (isStrict() && length > STRICT_NAME_LENGTH) {
            refuse(name.span(), "a name has at most " + STRICT_NAME_LENGTH + " characters");
        } else if (isStrict() && STRICT_RESERVED.contains(name.text())) {
            refuse(name.span(), quote(name.text()) + " is reserved");
        } else if (length > TextLimits.MAX_NAME_LENGTH) {
            typing.report.add(TextLimits.nameTooLong(typing.report.file(), name.span()));
        }
    }

    public void checkClassName(Name name) {
        String fileName = typing.file.className().nestedName() + "$" + name.text();
        if (fileName.getBytes(StandardCharsets.UTF_8).length > CLASS_FILE_NAME_BYTES) {
            typing.report.error(
                    CheckCode.NAME_TOO_LONG,
                    name.span(),
                    "the names of a record and its file have at most " + CLASS_FILE_NAME_BYTES + " bytes together");
        }
    }

    public int largestInt() {
        return isStrict() ? Short.MAX_VALUE : Integer.MAX_VALUE;
    }

    public int bitsInInt() {
        return isStrict() ? Short.SIZE : Integer.SIZE;
    }

    /** The result of an operation that may overflow. */
    public Expr wrapped(Expr result) {
        return isStrict() && result.type() == Primitive.INT
                ? Exprs.builtin(Intrinsic.WRAP_16, Primitive.INT, result.span(), result)
                : result;
    }

    public void checkDegree(int degree, Span span) {
        if (isStrict() && degree > STRICT_DEGREE) {
            refuse(span, "a degree is at most " + STRICT_DEGREE);
        }
    }

    /** A degree that only the running program knows. */
    public Expr computedDegree(Expr degree) {
        if (!isStrict()) {
            return degree;
        }
        List<Stmt> steps = new ArrayList<>();
        Expr kept = Exprs.store(Local.temporary("degree", Primitive.INT), degree, steps);
        Expr limit = Exprs.integer(STRICT_DEGREE, degree.span());
        steps.add(demand(
                Exprs.test(BinaryOperator.LESS_OR_EQUAL, kept, limit, degree.span()),
                "a degree is at most " + STRICT_DEGREE));
        return Exprs.after(steps, kept);
    }

    public void checkNullLiteral(Span span) {
        if (isStrict()) {
            refuse(span, "`null` may only be compared");
        }
    }

    /** {@code left + right} on two trees of one type. */
    public Expr treeSum(Expr left, Expr right, Span mark) {
        if (!isStrict()) {
            return Exprs.builtin(isClassic() ? Intrinsic.CLASSIC_PLUS : Intrinsic.PLUS, left.type(), mark, left, right);
        }
        String rule = "the right operand of `+` may not be wider than the left";
        Integer leftDegree = typing.degrees.known(left);
        Integer rightDegree = typing.degrees.known(right);
        if (leftDegree != null && rightDegree != null && rightDegree > leftDegree) {
            refuse(mark, rule);
        }
        List<Stmt> steps = new ArrayList<>();
        Expr a = Exprs.store(Local.temporary("left", left.type()), left, steps);
        Expr b = Exprs.store(Local.temporary("right", right.type()), right, steps);
        Expr fits = Exprs.test(BinaryOperator.LESS_OR_EQUAL, degreeOf(b, mark), degreeOf(a, mark), mark);
        steps.add(demand(Exprs.test(BinaryOperator.OR, Exprs.isNull(a, mark), fits, mark), rule));
        return Exprs.after(steps, Exprs.builtin(Intrinsic.PLUS, left.type(), mark, a, b));
    }

    private static Expr degreeOf(Expr tree, Span span) {
        return Exprs.builtin(Library.DEGREE, Primitive.INT, span, tree);
    }

    public BinaryOperator logical(Operator operator) {
        if (operator == Operator.AND) {
            return isClassic() ? BinaryOperator.BIT_AND : BinaryOperator.AND;
        }
        return isClassic() ? BinaryOperator.BIT_OR : BinaryOperator.OR;
    }

    public boolean isProposal() {
        return typing.file.dialect() == Dialect.PROPOSAL;
    }

    /** A value as programs see it: where there is no {@code bool}, that is 1 or 0. */
    public Expr fromTruth(Expr value) {
        if (!isProposal() || value.type() != Primitive.BOOL) {
            return value;
        }
        Span span = value.span();
        return value instanceof Expr.Constant
                ? Exprs.integer(Exprs.isTrue(value) ? 1 : 0, span)
                : new Expr.Conditional(value, Exprs.integer(1, span), Exprs.integer(0, span), Primitive.INT, span);
    }

    /** The way back, for a value that is used as a condition. */
    public Expr toTruth(Expr value) {
        if (!isProposal() || value.type() != Primitive.INT) {
            return value;
        } else if (value instanceof Expr.Conditional choice
                && Objects.equals(Exprs.intValue(choice.then()), 1)
                && Objects.equals(Exprs.intValue(choice.otherwise()), 0)) {
            return choice.condition();
        }
        Integer constant = Exprs.intValue(value);
        return constant != null
                ? Exprs.bool(constant != 0, value.span())
                : Exprs.test(BinaryOperator.NOT_EQUAL, value, Exprs.integer(0, value.span()), value.span());
    }

    /** What a library function does in this dialect. */
    public Operation variant(Operation operation) {
        return isClassic() ? CLASSIC_VARIANTS.getOrDefault(operation, operation) : operation;
    }

    /** A value on its way to Java's own way of writing it, which this dialect may not share. */
    public Expr printable(Expr value) {
        boolean isWrittenAlike =
                Types.isText(value.type()) || (value.type() instanceof Primitive && !Types.isFloating(value.type()));
        return isClassic() && !isWrittenAlike
                ? Exprs.builtin(Intrinsic.CLASSIC_STRING, Type.Simple.STRING, value.span(), value)
                : value;
    }

    /** What {@code t%i = s} does with a tree or a string. */
    Operation attaching(Type child) {
        if (!isClassic()) {
            return Intrinsic.SET_CHILD;
        }
        return child == Type.Simple.STRING ? Intrinsic.CLASSIC_SET_STRING : Intrinsic.CLASSIC_SET_CHILD;
    }

    /** A literal with no child and no written degree. */
    public Expr childless(Expr leaf) {
        return isClassic() ? Exprs.builtin(Intrinsic.CLASSIC_BARE, leaf.type(), leaf.span(), leaf) : leaf;
    }

    /** What {@code string s;} holds. */
    String defaultString() {
        return isClassic() ? "\0" : "";
    }

    public void checkParameterAssignment(Local parameter, Span span) {
        if (isClassic() && Types.isTree(parameter.type())) {
            typing.report.warn(
                    CheckCode.PARAMETER_ASSIGNED,
                    span,
                    "assigning to " + quote(parameter.name())
                            + " does not change the caller's variable, as it did in 2013",
                    "return the new tree instead");
        }
    }

    private void refuse(Span span, String rule) {
        typing.report.error(CheckCode.NOT_STRICT, span, inStrict(rule));
    }

    private static Stmt demand(Expr condition, String rule) {
        Span span = condition.span();
        return Exprs.evaluate(Exprs.builtin(
                Library.ASSERT_WITH_MESSAGE,
                Type.Simple.VOID,
                span,
                condition,
                Exprs.javaString(inStrict(rule), span)));
    }

    private static String inStrict(String rule) {
        return "in the strict dialect, " + rule;
    }
}
