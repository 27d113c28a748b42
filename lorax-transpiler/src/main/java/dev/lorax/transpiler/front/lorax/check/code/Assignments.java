package dev.lorax.transpiler.front.lorax.check.code;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.lorax.check.operator.BinaryOperations;
import dev.lorax.transpiler.front.lorax.check.operator.Operands;
import dev.lorax.transpiler.front.lorax.check.scope.Scopes;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.Conversions;
import dev.lorax.transpiler.front.lorax.check.type.JavaValues;
import dev.lorax.transpiler.front.lorax.check.type.Places;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.check.type.WrittenExpression;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Operator;
import dev.lorax.transpiler.front.lorax.syntax.Syntax;
import dev.lorax.transpiler.ir.Effect;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code =}, {@code +=} and its kin, {@code ++} and {@code --}. */
final class Assignments {
    private final CodeCheckers code;
    private final Site site;
    private final Typing typing;
    private final Places places;

    Assignments(CodeCheckers code) {
        this.code = code;
        this.site = code.site;
        this.typing = code.site.typing;
        this.places = new Places(site.typing);
    }

    Expr assign(Expression.Assign syntax, boolean isUsed) {
        Scopes.Binding binding = Syntax.bare(syntax.target()) instanceof Expression.Identifier identifier
                ? site.scopes.find(identifier.name().text())
                : null;
        if (binding != null && binding.awaitsType && syntax.operator() == null) {
            site.symbols.local(((Expression.Identifier) Syntax.bare(syntax.target())).name(), binding);
            return code.variables.assignFirst(binding, syntax.value());
        } else if (binding != null && binding.isParameter && binding.local != null) {
            typing.dialect.checkParameterAssignment(
                    binding.local, syntax.target().span());
        }
        Expr place = requirePlace(code.expressions.value(syntax.target(), null), syntax.target());
        Type type = Places.type(place);
        Expr given = code.expressions.value(
                syntax.value(), syntax.operator() != null && syntax.operator().isBitwise() ? null : type);
        Expr value = given;
        if (Types.isError(place)) {
            return place;
        }
        place = Effect.writes(value) ? Places.withKeyCopied(place) : place;
        List<Stmt> setup = new ArrayList<>();
        if (syntax.operator() != null || place instanceof Expr.Field) {
            place = Places.pin(place, Effect.writes(place) || Effect.writes(value), setup);
        }
        if (syntax.operator() != null) {
            value = BinaryOperations.apply(
                    typing,
                    new Operands(
                            syntax.operator(),
                            place,
                            value,
                            syntax.target().span(),
                            syntax.value().span(),
                            syntax.mark()));
        }
        code.variables.noteStored(syntax.target(), place, value);
        boolean isNarrowed = syntax.operator() != null && value.type() instanceof Primitive;
        value = typing.conversions.coerce(
                value,
                type,
                syntax.value().span(),
                () -> isNarrowed
                        ? narrowing(syntax, type)
                        : typing.hints.toward(given, type, syntax.value().span()));
        Expr stored =
                store(place, typing.degrees.store(value, typing.degrees.declared(place)), isUsed, syntax.mark(), setup);
        boolean givesString = isUsed && Exprs.is(place, Intrinsic.TEXT_CHILD);
        return givesString ? typing.conversions.coerce(stored, Type.Simple.STRING, syntax.mark()) : stored;
    }

    /** Java would narrow the result of {@code n *= 1.5} unasked. */
    private @Nullable Hint narrowing(Expression.Assign syntax, Type type) {
        WrittenExpression target = typing.written(syntax.target().span());
        if (!(type instanceof Primitive) || !target.text().matches("[\\p{L}\\w%@#.]+")) {
            return null;
        }
        boolean isWhole = typing.written(syntax.value().span()).isSelection();
        String start = "= " + type + "(" + target.text() + " " + syntax.operator() + (isWhole ? " " : " (");
        return Hint.of(
                "the result is not narrowed unasked; write " + quote(target.shown() + " = " + type + "(...)"),
                new Edit(new Span(syntax.mark().start(), syntax.value().span().start()), start),
                Edit.after(syntax.value().span(), isWhole ? ")" : "))"));
    }

    private Expr store(Expr place, Expr value, boolean isUsed, Span mark, List<Stmt> setup) {
        // The other fields are read when the new one is stored, so the value must be ready by then.
        if (place instanceof Expr.Field field && (isUsed || Effect.writes(value))) {
            Local kept = field.owner().type() instanceof RecordType owner
                    ? Local.temporary(owner.fields().get(field.index()).name(), place.type())
                    : Local.temporary(place.type());
            Expr ready = Exprs.store(kept, value, setup);
            setup.add(Exprs.evaluate(places.write(place, ready, mark)));
            return Exprs.after(setup, ready);
        }
        return Exprs.after(setup, places.write(place, value, mark));
    }

    Expr step(Expression.Step syntax, boolean isUsed) {
        Expr operand = code.expressions.value(syntax.operand(), null);
        boolean isTree =
                typing.dialect.isProposal() ? operand.type() instanceof Type.Tree : Types.isTree(operand.type());
        if (isTree && !syntax.isIncrement() && !syntax.isPrefix()) {
            Expr tree = Conversions.asTree(operand);
            return Exprs.builtin(Intrinsic.DETACH, tree.type(), syntax.mark(), tree);
        } else if (Types.isError(operand)) {
            return operand;
        }
        if (!(JavaValues.asNumber(operand).type() instanceof Primitive type) || type == Primitive.BOOL) {
            return site.report.advise(
                    CheckCode.WRONG_OPERAND,
                    syntax.mark(),
                    (syntax.isIncrement() ? "`++`" : "`--`") + " needs a number"
                            + (typing.dialect.isProposal() ? "" : " or a `char`") + ", not "
                            + quote(operand.type()),
                    isTree && Types.element(operand.type()) instanceof Primitive held && held != Primitive.BOOL
                            ? typing.written(syntax.operand().span())
                                    .postfixHint("write %s to change the node's value", "@")
                            : null);
        }
        Expr place = requirePlace(operand, syntax.operand());
        if (Types.isError(place)) {
            return place;
        } else if (Places.isVariable(place) && Types.unboxed(place.type()) == type && !typing.dialect.isStrict()) {
            return new Expr.Step(place, syntax.isIncrement(), syntax.isPrefix(), syntax.mark());
        }
        List<Stmt> setup = new ArrayList<>();
        place = Places.pin(place, Effect.writes(place), setup);
        boolean givesOld = isUsed && !syntax.isPrefix();
        Expr old = givesOld ? Exprs.store(Local.temporary("old", place.type()), place, setup) : place;
        Expr stepped = BinaryOperations.apply(
                typing,
                new Operands(
                        syntax.isIncrement() ? Operator.PLUS : Operator.MINUS,
                        old,
                        new Expr.Constant(type.valueOf(1), type, syntax.mark()),
                        syntax.span(),
                        syntax.span(),
                        syntax.mark()));
        stepped = typing.conversions.coerce(stepped, place.type(), syntax.span());
        if (!givesOld) {
            return store(place, stepped, isUsed, syntax.mark(), setup);
        }
        setup.add(Exprs.evaluate(places.write(place, stepped, syntax.mark())));
        return Exprs.after(setup, old);
    }

    private Expr requirePlace(Expr read, Expression syntax) {
        Expression target = Syntax.bare(syntax);
        boolean namesPlace = target instanceof Expression.Identifier
                || target instanceof Expression.Member
                || target instanceof Expression.Child
                || target instanceof Expression.Value
                || target instanceof Expression.Field
                || target instanceof Expression.Item;
        if (Types.isError(read) || (namesPlace && Places.isPlace(read))) {
            return unlessFinal(read, syntax.span());
        }
        String message = "only a variable, a node's value, a slot, a field or an item can be assigned";
        if ((read instanceof Expr.Convert ? read.operands().get(0) : read) instanceof Expr.JavaField field) {
            message = quote(field.name()) + " is final, or has a type that Lorax cannot write";
        } else if (Exprs.is(read, Intrinsic.TEXT_ITEM)) {
            message =
                    "a character can be assigned in a `string` that is stored, but not in a literal or a Java `String`";
        } else if (read instanceof Expr.Field) {
            message = "this field belongs to a copy that is not stored anywhere";
        }
        return site.report.fail(CheckCode.NOT_ASSIGNABLE, syntax.span(), message);
    }

    /** A record is a value, so to assign its field is to assign the variable that holds it. */
    private Expr unlessFinal(Expr place, Span span) {
        Expr holder = place;
        for (; holder instanceof Expr.Field field; holder = field.owner()) {
            if (field.owner().type() instanceof RecordType chosen && chosen.owner() != null) {
                return site.report.fail(
                        CheckCode.NOT_ASSIGNABLE,
                        span,
                        "the fields of a case never change",
                        "make a new " + quote(chosen + "(...)"));
            }
        }
        String name = quote(site.report.file().text(holder.span()));
        if (holder instanceof Expr.LocalRef read && site.finals.isMatched(read.local())) {
            return site.report.fail(
                    CheckCode.NOT_ASSIGNABLE,
                    span,
                    name + " is bound by a pattern, and cannot be assigned",
                    "copy it into a variable of your own");
        }
        boolean isFinal = holder instanceof Expr.LocalRef read
                ? !site.finals.assign(read.local())
                : holder instanceof Expr.GlobalRef global && global.global().isConstant();
        return isFinal
                ? site.report.fail(CheckCode.NOT_ASSIGNABLE, span, name + " is `final`, and may have its value already")
                : place;
    }
}
