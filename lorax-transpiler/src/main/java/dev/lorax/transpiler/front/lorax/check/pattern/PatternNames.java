package dev.lorax.transpiler.front.lorax.check.pattern;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Suggestions;
import dev.lorax.transpiler.front.lorax.check.call.InnerCode;
import dev.lorax.transpiler.front.lorax.check.scope.DeclaredGlobal;
import dev.lorax.transpiler.front.lorax.check.scope.DeclaredRecord;
import dev.lorax.transpiler.front.lorax.check.scope.Owner;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Path;
import dev.lorax.transpiler.front.lorax.syntax.PatternSyntax;
import dev.lorax.transpiler.front.lorax.syntax.TypeSyntax;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Global;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.type.EnumType;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Name;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a name in a pattern means. The cases of the subject's own type come first, wherever it was declared. */
final class PatternNames {
    /** A record, a case or another type; or a constant. */
    record Meaning(Type type, @Nullable Expr constant) {}

    private static final Meaning BROKEN = new Meaning(Type.Simple.ERROR, null);

    private final Subject subject;
    private final Site site;
    private final InnerCode code;

    /** The literals of the {@code final} variables that have been named. */
    private final Map<Global, Expression> literals = new HashMap<>();

    PatternNames(Subject subject, InnerCode code) {
        this.subject = subject;
        this.site = subject.site;
        this.code = code;
    }

    Meaning resolve(PatternSyntax.Named syntax, @Nullable Type expected) {
        Path path = syntax.path();
        Name last = path.last();
        boolean isBare = path.names().size() == 1;
        Type own = isBare ? ownType(last, expected) : null;
        if (own != null) {
            return new Meaning(own, null);
        } else if (isBare
                && expected instanceof Type.JavaClass java
                && keyNames(java).contains(last.text())) {
            return constant(site.javaAccess.staticField(java.name(), last), syntax);
        }
        Expression written = new Expression.Identifier(path.names().get(0));
        for (Name name : path.names().subList(1, path.names().size())) {
            written = new Expression.Member(written, name, written.span().to(name.span()));
        }
        Owner owner = site.owners.of(written);
        if (owner instanceof Owner.OfRecord found) {
            return new Meaning(found.declared().type(), null);
        } else if (owner instanceof Owner.Java || owner instanceof Owner.OfEnum) {
            return classNamed(syntax);
        }
        Owner home = !isBare || site.isVariable(last.text()) ? null : site.owners.homeOfCase(last);
        Type chosen = home instanceof Owner.OfEnum found
                ? ownType(last, found.declared().type())
                : null;
        if (chosen != null) {
            return new Meaning(chosen, null);
        } else if (Owner.BROKEN.equals(home) || (isBare && expected == Type.Simple.ERROR)) {
            return BROKEN;
        } else if (isBare
                && owner instanceof Owner.Prefix
                && expected != null
                && !keyNames(expected).isEmpty()) {
            site.report.advise(
                    CheckCode.UNKNOWN_MEMBER,
                    last.span(),
                    quote(expected) + " has no case " + quote(last.text()),
                    Suggestions.didYouMean(last, keyNames(expected)));
            return BROKEN;
        }
        return constant(code.value(written, null), syntax);
    }

    /** The type before a name. */
    Type type(TypeSyntax syntax, @Nullable Type expected) {
        Type own = syntax instanceof TypeSyntax.Named named
                        && named.path().names().size() == 1
                        && !(expected instanceof EnumType choice && choice.isPlain())
                ? ownType(named.path().last(), expected)
                : null;
        return own != null
                ? own
                : Objects.requireNonNullElse(
                        site.types.inDeclaration(syntax), Objects.requireNonNullElse(expected, Type.Simple.ERROR));
    }

    private @Nullable Type ownType(Name name, @Nullable Type expected) {
        DeclaredRecord declared = null;
        if (expected != null) {
            site.symbols.offerCases(name, expected, () -> keyNames(expected));
        }
        if (expected instanceof EnumType choice) {
            declared = site.workspace.declarationOf(choice).caseNamed(name.text());
        } else if (expected instanceof RecordType record && record.toString().equals(name.text())) {
            declared = site.workspace.declarationOf(record);
        }
        if (declared == null) {
            return null;
        }
        site.symbols.owner(name, new Owner.OfRecord(declared));
        return declared.type();
    }

    private List<String> keyNames(Type type) {
        Set<Object> keys = type == Primitive.BOOL ? null : subject.allKeys(type);
        return keys == null ? List.of() : keys.stream().map(Object::toString).toList();
    }

    private Meaning classNamed(PatternSyntax.Named syntax) {
        if (syntax.fields() == null) {
            return new Meaning(site.types.value(new TypeSyntax.Named(syntax.path(), List.of(), syntax.span())), null);
        }
        site.report.advise(
                CheckCode.WRONG_PATTERN,
                syntax.span(),
                "only a case or a record of Lorax can be taken apart, and "
                        + quote(syntax.path().text()) + " is neither",
                Hint.write(syntax.path().text() + " x", syntax.span()));
        return BROKEN;
    }

    private Meaning constant(Expr value, PatternSyntax.Named syntax) {
        Expr read = value instanceof Expr.Convert ? value.operands().get(0) : value;
        boolean isFinal = (read instanceof Expr.LocalRef local && site.finals.contains(local.local()))
                || (read instanceof Expr.GlobalRef global && global.global().isConstant())
                || (read instanceof Expr.JavaField field && field.isFinal());
        if (value instanceof Expr.Variant variant) {
            return new Meaning(variant.chosen(), null);
        } else if (Types.isError(value)) {
            return BROKEN;
        }
        Path path = syntax.path();
        if (syntax.fields() != null) {
            site.report.error(CheckCode.WRONG_PATTERN, path.span(), quote(path.text()) + " is no case and no record");
            return BROKEN;
        } else if (!isFinal) {
            site.report.error(
                    CheckCode.WRONG_PATTERN,
                    path.span(),
                    quote(path.text()) + " is not `final`, so it cannot stand in a pattern",
                    "declare it `final`, or compare with it after `when`");
            return BROKEN;
        }
        DeclaredGlobal declared = path.names().size() == 1 ? site.file.global(path.text()) : null;
        if (read instanceof Expr.GlobalRef global && declared != null && declared.syntax.initializer() != null) {
            literals.put(global.global(), declared.syntax.initializer());
        }
        return new Meaning(value.type(), value);
    }

    /** What stands for a constant whose value is known, and is equal to nothing but itself; else null. */
    @Nullable
    Object key(Expr value) {
        if (value instanceof Expr.GlobalRef read) {
            Expression literal = literals.get(read.global());
            boolean isPlain = literal instanceof Expression.IntegerLiteral
                    || literal instanceof Expression.CharLiteral
                    || literal instanceof Expression.StringLiteral;
            return literal != null && isPlain
                    ? key(site.typing.conversions.coerce(code.value(literal, read.type()), read.type(), read.span()))
                    : null;
        } else if (Types.isText(value.type())
                && (Exprs.is(value, Intrinsic.TEXT_OF) || Exprs.is(value, Intrinsic.TEXT_STRING))) {
            return key(value.operands().get(0));
        } else if (value instanceof Expr.JavaField field) {
            Object key = new Subject.JavaConstant(field.owner(), field.name());
            Set<Object> keys = subject.allKeys(field.type());
            return keys != null && keys.contains(key) ? key : null;
        }
        return value instanceof Expr.Constant constant && !Types.isFloating(value.type()) ? constant.value() : null;
    }
}
