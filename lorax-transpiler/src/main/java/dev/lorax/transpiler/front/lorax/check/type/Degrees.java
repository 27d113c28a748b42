package dev.lorax.transpiler.front.lorax.check.type;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.ir.Degree;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Declared degrees: checked now where literals show the answer, else when the value is stored. */
public final class Degrees {
    private final Typing typing;

    Degrees(Typing typing) {
        this.typing = typing;
    }

    public void declare(Object symbol, @Nullable Expr degree) {
        if (degree != null) {
            typing.file.degrees().put(symbol, degree);
        }
    }

    public Expr validated(Expr degree) {
        return Exprs.builtin(Intrinsic.VALID_DEGREE, Primitive.INT, degree.span(), degree);
    }

    /** The degree that was declared for what an expression reads, or null. */
    public @Nullable Expr declared(Expr read) {
        Object symbol = null;
        if (read instanceof Expr.LocalRef local) {
            symbol = local.local();
        } else if (read instanceof Expr.GlobalRef global) {
            symbol = global.global();
        } else if (read instanceof Expr.Call call) {
            symbol = call.function();
        } else if (read instanceof Expr.Field field && field.owner().type() instanceof RecordType owner) {
            Integer degree = owner.fields().get(field.index()).degree();
            return degree == null ? null : Degree.constant(degree, read.span());
        }
        return typing.file.degrees().get(symbol);
    }

    /** The degree that a constant literal or a declaration shows, or null. */
    public @Nullable Integer known(Expr tree) {
        if (Exprs.is(tree, Intrinsic.TEXT_TREE) || Exprs.is(tree, Intrinsic.CLASSIC_BARE)) {
            return 1;
        } else if (Exprs.is(tree, Intrinsic.NODE) || Exprs.is(tree, Intrinsic.WIDEN)) {
            return Degree.isSelfContained(tree) ? Degree.leastFor(tree) : null;
        }
        return Degree.valueOf(declared(tree));
    }

    /** A value on its way into something with a declared degree. */
    public Expr store(Expr value, @Nullable Expr degree) {
        return degree == null ? value : fit(value, degree, true);
    }

    /** A value on its way into a parameter, whose function checks what cannot be settled here. */
    public Expr pass(Expr value, @Nullable Expr degree) {
        int mark = typing.report.mark();
        Expr passed = degree == null ? value : fit(value, degree, false);
        if (typing.dialect.checksParameterDegrees()) {
            return passed;
        }
        boolean isExactLiteral = !typing.report.hasErrorsSince(mark) && known(value) != null;
        typing.report.forgetSince(mark);
        return isExactLiteral ? passed : value;
    }

    /** Reports a tree that visibly cannot be a string. */
    void requireChain(Expr tree) {
        fit(tree, Exprs.integer(1, tree.span()), false);
    }

    public Expr checked(Expr value, Expr degree) {
        return Exprs.builtin(Intrinsic.CHECK_DEGREE, value.type(), value.span(), value, degree);
    }

    private Expr fit(Expr value, Expr degree, boolean checksRest) {
        Integer wanted = Degree.valueOf(degree);
        List<Expr> operands = value.operands();
        if (!(value.type() instanceof Type.Tree) || Exprs.isNullConstant(value)) {
            return value;
        } else if (value instanceof Expr.Conditional choice) {
            return choice.withOperands(List.of(
                    choice.condition(),
                    fit(choice.then(), degree, checksRest),
                    fit(choice.otherwise(), degree, checksRest)));
        } else if (value instanceof Expr.Yielding choice) {
            return choice.withValues(each -> fit(each, degree, checksRest), choice.type());
        } else if (value instanceof Expr.Sequence sequence) {
            return sequence.withOperands(List.of(fit(sequence.value(), degree, checksRest)));
        } else if (Exprs.is(value, Intrinsic.CLASSIC_BARE)) {
            return fit(operands.get(0), degree, checksRest);
        } else if (Exprs.is(value, Intrinsic.TEXT_TREE)) {
            return Objects.equals(wanted, 1)
                    ? value
                    : Exprs.builtin(Intrinsic.TEXT_TREE_OF_DEGREE, value.type(), value.span(), operands.get(0), degree);
        } else if (Exprs.is(value, Intrinsic.NODE)) {
            return widen(value, degree);
        } else if (Exprs.is(value, Intrinsic.PARSE) && operands.size() == 1) {
            return value.withOperands(List.of(operands.get(0), degree));
        }
        Integer known = known(value);
        boolean isLiteral = Exprs.is(value, Intrinsic.WIDEN);
        if (known != null && wanted != null) {
            if (known > wanted || (known < wanted && isLiteral && hasChild(operands.get(0)))) {
                return mismatch(value, known, wanted);
            } else if (known.equals(wanted) && (isLiteral || value instanceof Expr.Call)) {
                return value;
            }
        }
        return checksRest ? checked(value, degree) : value;
    }

    /** A literal with the degree that is written after it or declared for it. */
    public Expr widen(Expr literal, Expr degree) {
        Integer wanted = Degree.valueOf(degree);
        int least = Degree.leastFor(literal);
        if (wanted != null && least > wanted) {
            return mismatch(literal, least, wanted);
        }
        Expr safe = Objects.equals(wanted, 1) ? literal : withStringsCopied(literal);
        return Objects.equals(wanted, least) && Degree.isSelfContained(literal)
                ? safe
                : Exprs.builtin(Intrinsic.WIDEN, literal.type(), literal.span(), safe, degree);
    }

    private static boolean hasChild(Expr literal) {
        return literal.operands().stream().skip(1).anyMatch(child -> Exprs.is(child, Intrinsic.NODE));
    }

    private Expr mismatch(Expr tree, int degree, int wanted) {
        String found = Degree.text(degree);
        String redeclare = typing.dialect.isProposal()
                ? "give the variable `[](" + found + ")` first"
                : "declare the degree " + found + ", or none";
        return typing.report.fail(
                CheckCode.DEGREE_MISMATCH,
                tree.span(),
                "this tree has degree " + found + ", but degree " + Degree.text(wanted) + " is wanted here",
                degree <= wanted ? "only a lone node is widened" : redeclare);
    }

    /** A string stays a string, so that the runtime can copy it rather than widen it. */
    public static Expr attachable(Expr tree) {
        if (Exprs.is(tree, Intrinsic.TEXT_TREE)) {
            return tree.operands().get(0);
        }
        return Exprs.is(tree, Intrinsic.CLASSIC_BARE) ? tree.operands().get(0) : withStringsCopied(tree);
    }

    /** A string is never widened, so a literal that is wider than 1 gets copies of those in it. */
    public static Expr withStringsCopied(Expr tree) {
        List<Expr> operands = new ArrayList<>(tree.operands());
        if (Exprs.is(tree, Intrinsic.TEXT_TREE)) {
            Expr text = operands.get(0);
            boolean isFresh = Exprs.is(text, Intrinsic.TEXT_OF) || Exprs.is(text, Library.STRING_COPY);
            return isFresh
                    ? tree
                    : tree.withOperands(List.of(Exprs.builtin(Library.STRING_COPY, text.type(), text.span(), text)));
        }
        boolean hasChildren = Exprs.is(tree, Intrinsic.NODE) || tree instanceof Expr.Conditional;
        if (!tree.type().equals(Type.Tree.OF_CHAR) || !(hasChildren || Exprs.is(tree, Intrinsic.WIDEN))) {
            return tree;
        }
        operands.replaceAll(Degrees::withStringsCopied);
        return tree.withOperands(operands);
    }
}
