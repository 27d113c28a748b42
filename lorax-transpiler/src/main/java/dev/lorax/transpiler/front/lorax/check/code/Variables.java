package dev.lorax.transpiler.front.lorax.check.code;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.lorax.check.scope.Scopes;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.ConversionHints;
import dev.lorax.transpiler.front.lorax.check.type.Conversions;
import dev.lorax.transpiler.front.lorax.check.type.DeclaredType;
import dev.lorax.transpiler.front.lorax.check.type.Numerals;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.syntax.Declarator;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Syntax;
import dev.lorax.transpiler.front.lorax.syntax.TypeSyntax;
import dev.lorax.transpiler.ir.Degree;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Declares local variables, and infers the types that declarations leave out. */
final class Variables {
    private final CodeCheckers code;
    private final Site site;
    private final Typing typing;

    /** The types of {@code tree z;} variables, as first assignments have shown them. */
    private final Map<Name, Type> learned = new HashMap<>();

    private final Set<Name> untyped = new LinkedHashSet<>();
    private boolean hasLearned;

    /** The {@code var}s that start as a {@code float} literal, and have turned out to be {@code double}s. */
    private final Set<Name> doubles = new HashSet<>();

    /** The name of the {@code var} whose lambda is being checked, which is not in scope there. */
    private @Nullable String inferredLambda;

    Variables(CodeCheckers code) {
        this.code = code;
        this.site = code.site;
        this.typing = code.site.typing;
    }

    void declareParameter(Declarator syntax, Local local) {
        site.bind(syntax.name(), local, syntax.isFinal()).isParameter = true;
    }

    void declare(Declarator syntax, Span span, List<Stmt> out) {
        Name name = syntax.name();
        Type written = site.types.inDeclaration(syntax.type());
        Type type = written;
        Expr degree = site.types.degreeOf(syntax.type());
        if (degree != null && Degree.valueOf(degree) == null) {
            Local kept = Local.temporary(name.text() + "Degree", Primitive.INT);
            out.add(new Stmt.Declare(kept, typing.degrees.validated(degree), span));
            degree = new Expr.LocalRef(kept, degree.span());
        }
        if (type instanceof Type.Function && syntax.initializer() instanceof Expression.Lambda lambda) {
            declareRecursive(Local.declared(name.text(), type), name, lambda, span, out);
            return;
        }
        Expr value;
        if (type != null) {
            value = syntax.initializer() == null
                    ? typing.defaults.ofVariable(new DeclaredType(type, degree), name.span())
                    : typing.degrees.store(declaredValue(syntax, type), degree);
        } else if (syntax.initializer() != null || !(syntax.type() instanceof TypeSyntax.Tree)) {
            value = inferredValue(syntax);
            type = value.type();
            value = typing.degrees.store(value, degree);
        } else if (learned.containsKey(name)) {
            type = Objects.requireNonNull(learned.get(name));
            value = Exprs.nullOf(type, name.span());
        } else {
            site.bind(name, null).awaitsType = true;
            untyped.add(name);
            return;
        }
        Local local = Local.declared(name.text(), type);
        typing.degrees.declare(local, degree);
        Scopes.Binding binding = site.bind(name, local, false, written);
        binding.mayBeDouble = Numerals.leavesPrecisionOpen(syntax);
        out.add(new Stmt.Declare(local, value, span));
    }

    /** A lambda can call itself through the variable that it initialises. */
    private void declareRecursive(Local local, Name name, Expression lambda, Span span, List<Stmt> out) {
        Scopes.Binding binding = site.bind(name, local);
        Expr value = code.expressions.check(lambda, local.type());
        out.add(new Stmt.Declare(local, binding.isUsed ? Exprs.nullOf(local.type(), span) : value, span));
        if (binding.isUsed) {
            out.add(Exprs.assign(local, value, span));
        }
    }

    /** The initialiser of a variable whose type is written. */
    Expr declaredValue(Declarator syntax, Type type) {
        Expression initializer = Objects.requireNonNull(syntax.initializer());
        boolean lacksNull = type instanceof RecordType || type instanceof Type.Tuple || type instanceof Primitive;
        return initializer instanceof Expression.NullLiteral && lacksNull
                ? typing.conversions.coerce(
                        code.expressions.value(initializer, type),
                        type,
                        initializer.span(),
                        () -> ConversionHints.inNode(type, syntax.type().span()))
                : code.expressions.check(initializer, type);
    }

    /** The initialiser of a {@code var} or a bare {@code tree}, whose type is the variable's. */
    Expr inferredValue(Declarator syntax) {
        boolean isTree = syntax.type() instanceof TypeSyntax.Tree;
        String outer = inferredLambda;
        inferredLambda = syntax.initializer() instanceof Expression.Lambda
                ? syntax.name().text()
                : outer;
        boolean isDouble = doubles.contains(syntax.name()) || site.file.doubles.has(syntax);
        Expr value = syntax.initializer() == null
                ? null
                : code.expressions.value(syntax.initializer(), isDouble ? Primitive.DOUBLE : null);
        inferredLambda = outer;
        if (value == null || value.type() == Type.Simple.NULL) {
            return site.report.fail(
                    CheckCode.CANNOT_INFER,
                    syntax.name().span(),
                    "nothing tells the type of " + quote(syntax.name().text()),
                    isTree ? "write the element type, as in `tree<int>`" : "write the type in place of `var`");
        }
        return isTree && !Types.isError(value) ? asTree(value) : value;
    }

    /** Notes what is stored in a variable, which may make it a {@code double} in the next round of checking. */
    void noteStored(Expression target, Expr place, Expr value) {
        boolean needsDouble = place.type() == Primitive.FLOAT
                && !typing.promotions.areSuspended()
                && typing.conversions.tryConvert(value, Primitive.FLOAT) == null
                && typing.conversions.tryConvert(value, Primitive.DOUBLE) != null;
        if (needsDouble && place instanceof Expr.GlobalRef global) {
            site.file.doubles.note(global.global());
        } else if (needsDouble && Syntax.bare(target) instanceof Expression.Identifier identifier) {
            Scopes.Binding binding = site.scopes.find(identifier.name().text());
            hasLearned |= binding != null && binding.mayBeDouble && doubles.add(binding.name);
        }
    }

    boolean isBeingInferred(String name) {
        return name.equals(inferredLambda);
    }

    private Expr asTree(Expr value) {
        Expr tree = Conversions.asTree(value);
        return tree.type() instanceof Type.Tree
                ? tree
                : typing.conversions.coerce(
                        tree, site.types.treeOf(Types.unboxed(tree.type()), tree.span()), tree.span());
    }

    /** The first assignment to a {@code tree z;} gives its type, for the next round of checking. */
    Expr assignFirst(Scopes.Binding binding, Expression syntax) {
        binding.awaitsType = false;
        int mark = site.report.mark();
        Expr value = firstValue(binding, syntax);
        if (site.report.hasErrorsSince(mark)) {
            untyped.remove(binding.name);
        } else if (!Types.isError(value) && value.type() != Type.Simple.NULL) {
            Type type = asTree(value).type();
            learned.put(binding.name, type);
            binding.local = Local.declared(binding.name.text(), type);
            hasLearned = true;
        }
        return Reporter.invalid(syntax.span());
    }

    /** In {@code z = insert(z, 5)} the variable is still {@code null}, so on a second try it is taken for that. */
    private Expr firstValue(Scopes.Binding binding, Expression syntax) {
        int mark = site.report.mark();
        Expr value = code.expressions.value(syntax, null);
        if (!Types.isError(value) || site.report.hasErrorsSince(mark) || !binding.isUsed) {
            return value;
        }
        binding.local = Local.declared(binding.name.text(), Type.Simple.NULL);
        value = code.expressions.value(syntax, null);
        binding.local = null;
        site.report.forgetSince(mark);
        return value;
    }

    /** A syntax error may have hidden the first assignments. */
    void forgetUntypedTrees() {
        untyped.clear();
    }

    private void reportUntypedTrees() {
        for (Name name : untyped) {
            site.report.error(
                    CheckCode.CANNOT_INFER,
                    name.span(),
                    "no first assignment tells what " + quote(name.text()) + " holds",
                    "write the element type, as in `tree<int>`");
        }
    }

    /** A later assignment may give a variable its type, so code that learns such types is checked again. */
    <T> T withLearnedTypes(Supplier<T> check) {
        int mark = site.report.mark();
        T checked = check.get();
        while (hasLearned) {
            hasLearned = false;
            untyped.clear();
            site.report.forgetSince(mark);
            checked = check.get();
        }
        reportUntypedTrees();
        return checked;
    }
}
