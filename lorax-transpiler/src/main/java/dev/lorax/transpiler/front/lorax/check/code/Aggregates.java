package dev.lorax.transpiler.front.lorax.check.code;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.ContextNeed;
import dev.lorax.transpiler.front.lorax.check.type.Conversions;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Checks the literals of tuples, lists and dicts. */
final class Aggregates {
    private record Items(List<Expr> values, Type type) {}

    private final CodeCheckers code;
    private final Site site;
    private final Typing typing;

    Aggregates(CodeCheckers code) {
        this.code = code;
        this.site = code.site;
        this.typing = code.site.typing;
    }

    Expr tuple(
            Expression.TupleLiteral syntax, @Nullable Type hint, BiFunction<Expression, @Nullable Type, Expr> check) {
        List<Type> wanted = Types.scalar(hint) instanceof Type.Tuple tuple ? tuple.parts() : List.of();
        List<Expr> fields = new ArrayList<>();
        for (Expression field : syntax.fields()) {
            Type fieldHint = wanted.size() == syntax.fields().size() ? wanted.get(fields.size()) : null;
            Expr value = Conversions.unbox(check.apply(field, hint == Type.Simple.ERROR ? hint : fieldHint));
            Expr stored = fieldHint == null ? null : typing.conversions.tryStore(value, fieldHint);
            if (stored == null && value.type() == Type.Simple.NULL) {
                stored = untyped("`null`", field.span(), hint);
            }
            fields.add(stored != null ? stored : value);
        }
        return new Expr.Construct(
                fields, new Type.Tuple(fields.stream().map(Expr::type).toList()), syntax.span());
    }

    /** A list or a dict for a generic parameter. The hint comes from other arguments, and its own items overrule it. */
    Expr forInference(Expression syntax, @Nullable Type hint) {
        return syntax instanceof Expression.DictLiteral entries
                ? dict(entries, hint, false)
                : list((Expression.ListLiteral) syntax, hint, false);
    }

    Expr list(Expression.ListLiteral syntax, @Nullable Type hint) {
        return list(syntax, hint, isCollection(hint));
    }

    Expr dict(Expression.DictLiteral syntax, @Nullable Type hint) {
        return dict(syntax, hint, isCollection(hint));
    }

    private static boolean isCollection(@Nullable Type hint) {
        return Types.scalar(hint) instanceof Type.ListOf || Types.scalar(hint) instanceof Type.Dict;
    }

    private Expr list(Expression.ListLiteral syntax, @Nullable Type hint, boolean isDeclared) {
        Type wanted = Types.scalar(hint);
        if (syntax.items().isEmpty() && wanted != null && parts(wanted, 2) != null) {
            return dict(new Expression.DictLiteral(List.of(), syntax.span()), hint);
        }
        List<Type> parts = parts(wanted, 1);
        Items items = items(syntax.items(), parts == null ? null : parts.get(0), wanted, isDeclared, syntax.span());
        return new Expr.Builtin(Intrinsic.LIST, items.values, new Type.ListOf(items.type), syntax.span());
    }

    private Expr dict(Expression.DictLiteral syntax, @Nullable Type hint, boolean isDeclared) {
        Type wanted = Types.scalar(hint);
        List<Type> parts = parts(wanted, 2);
        List<Expression.Entry> written = syntax.entries();
        Items keys = items(
                written.stream().map(Expression.Entry::key).toList(),
                parts == null ? null : asKey(parts.get(0), isDeclared),
                wanted,
                isDeclared,
                syntax.span());
        Items values = items(
                written.stream().map(Expression.Entry::value).toList(),
                parts == null ? null : parts.get(1),
                wanted,
                isDeclared,
                syntax.span());
        if (!isDeclared || !(wanted instanceof Type.Dict)) {
            typing.orderings.requireKey(
                    keys.type,
                    written.isEmpty() ? syntax.span() : written.get(0).key().span());
        }
        Type entry = Type.JavaClass.of(ClassName.util("Map.Entry"), keys.type, values.type);
        List<Expr> entries = new ArrayList<>();
        for (int i = 0; i < written.size(); i++) {
            Expr key = keys.values.get(i);
            entries.add(Exprs.builtin(Intrinsic.ENTRY, entry, key.span(), key, values.values.get(i)));
        }
        return new Expr.Builtin(Intrinsic.DICT, entries, new Type.Dict(keys.type, values.type), syntax.span());
    }

    /** A tree of characters has no order, but can look up a string. */
    private static Type asKey(Type hint, boolean isDeclared) {
        return !isDeclared && hint.equals(Type.Tree.OF_CHAR) ? Type.Simple.STRING : hint;
    }

    /** The types that a collection holds, if the wanted type is one with that many. */
    private @Nullable List<Type> parts(@Nullable Type wanted, int count) {
        boolean isCollection = wanted instanceof Type.ListOf
                || wanted instanceof Type.Dict
                || wanted instanceof Type.JavaClass
                || wanted instanceof Type.JavaArray;
        if (wanted == null
                || !isCollection
                || wanted.parts().size() != count
                || wanted.parts().contains(Type.Wildcard.ANY)) {
            return null;
        }
        return wanted.parts().stream()
                .map(part -> part instanceof Type.Wildcard ? part.parts().get(0) : part)
                .map(typing.javaValues::itemOfArray)
                .toList();
    }

    private Items items(
            List<Expression> written, @Nullable Type hint, @Nullable Type whole, boolean isDeclared, Span span) {
        List<Expr> values = values(written, hint, whole == Type.Simple.ERROR ? whole : hint);
        Type type = hint != null
                        && (isDeclared
                                || values.stream().allMatch(value -> typing.conversions.tryStore(value, hint) != null))
                ? hint
                : typing.conversions.common(values);
        if (values.isEmpty() ? hint == null : type == Type.Simple.NULL) {
            type = untyped("this " + (values.isEmpty() ? "`{}`" : "`null`"), span, whole)
                    .type();
        } else if (type == null) {
            type = values.stream()
                    .map(Expr::type)
                    .filter(t -> t != Type.Simple.NULL)
                    .findFirst()
                    .orElseThrow();
        }
        for (int i = 0; i < values.size(); i++) {
            Span item = written.get(i).span();
            values.set(
                    i,
                    type.equals(hint)
                            ? typing.conversions.coerce(values.get(i), type, item)
                            : typing.conversions.toCommon(values.get(i), type, item));
        }
        return new Items(values, type);
    }

    /** The items that know their own type are checked first, and guide the others. */
    private List<Expr> values(List<Expression> written, @Nullable Type hint, @Nullable Type firstGuide) {
        Expr[] values = new Expr[written.size()];
        List<ContextNeed> needs = written.stream().map(ContextNeed::of).toList();
        Type guide = firstGuide;
        for (ContextNeed need : ContextNeed.values()) {
            for (int i = 0; i < values.length; i++) {
                if (needs.get(i) == need) {
                    values[i] = Conversions.unbox(code.expressions.value(written.get(i), guide));
                    boolean isPromoted = Types.isFloating(guide) && Types.isInteger(values[i].type());
                    if (hint != null) {
                        guide = hint;
                    } else if (!isPromoted) {
                        guide = Expressions.guide(values[i].type(), guide);
                    }
                }
            }
        }
        return Arrays.asList(values);
    }

    private Expr untyped(String what, Span span, @Nullable Type hint) {
        if (hint != null && Types.isError(hint)) {
            return Reporter.invalid(span);
        }
        return site.report.fail(
                CheckCode.CANNOT_INFER,
                span,
                hint == null || hint instanceof Type.JavaClass
                        ? "nothing tells the type of " + what
                        : what + " cannot be or be part of " + quote(hint),
                "store it in a variable with a written type, such as `list<int>`");
    }
}
