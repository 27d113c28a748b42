package dev.lorax.transpiler.front.lorax.check.code;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.syntax.Declarator;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Statement;
import dev.lorax.transpiler.front.lorax.syntax.TypeSyntax;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.jvm.MemberInfo;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks {@code try} and {@code throw}. */
final class Exceptions {
    private static final Type.JavaClass THROWABLE = Type.JavaClass.of(ClassName.lang("Throwable"));

    /** What the JVM or the runtime throws for a fault. */
    private static final List<ClassName> FAULTS = List.of(
            ClassName.runtime("LoraxException"),
            ClassName.runtime("ExitException"),
            ClassName.lang("NullPointerException"),
            ClassName.lang("ArithmeticException"),
            ClassName.lang("StackOverflowError"),
            ClassName.lang("OutOfMemoryError"),
            ClassName.lang("ExceptionInInitializerError"));

    private final CodeCheckers code;
    private final Site site;
    private final Typing typing;

    Exceptions(CodeCheckers code) {
        this.code = code;
        this.site = code.site;
        this.typing = code.site.typing;
    }

    Stmt throwStatement(Statement.Throw syntax) {
        Expr exception = code.expressions.value(syntax.exception(), null);
        if (!isThrowable(exception.type()) && !Types.isError(exception)) {
            Span span = syntax.exception().span();
            site.report.advise(
                    CheckCode.MISMATCH,
                    span,
                    "only an exception can be thrown, not " + quote(exception.type()),
                    Types.isText(exception.type())
                            ? Hint.wrap(
                                    "write `new IllegalStateException(message)`",
                                    "new IllegalStateException(",
                                    span,
                                    ")")
                            : null);
        }
        return new Stmt.Throw(
                exception,
                isThrowable(exception.type()) ? checkedException(List.of(exception.type())) : null,
                syntax.span());
    }

    private boolean isThrowable(Type type) {
        return type instanceof Type.JavaClass && typing.javaTypes.isSubtype(type, THROWABLE);
    }

    private @Nullable ClassName checkedException(List<Type> thrown) {
        return typing.javaTypes.checkedException(thrown, site.file.packageName());
    }

    Stmt tryStatement(Statement.Try syntax) {
        site.scopes.open();
        Stmt.Block inner = withResources(syntax.resources(), syntax.body());
        site.scopes.close();
        List<Stmt.Caught> earlier = new ArrayList<>();
        List<Stmt.Catch> catches = syntax.catches().stream()
                .map(handler -> catchClause(handler, earlier))
                .toList();
        Stmt.Block always = syntax.always() == null ? null : code.statements.block(syntax.always());

        return catches.isEmpty() && always == null && inner.statements().size() == 1
                ? inner.statements().get(0)
                : new Stmt.Try(inner, catches, always, syntax.span());
    }

    private Stmt.Block withResources(List<Declarator> resources, Statement.Block syntax) {
        if (resources.isEmpty()) {
            return code.statements.block(syntax);
        }
        Declarator resource = resources.get(0);
        Type written = site.types.inDeclaration(resource.type());
        Expr value = resourceValue(resource, written);
        Local local = Local.declared(resource.name().text(), value.type());
        site.bind(resource.name(), local, true, written);
        // Java warns of a resource that is never mentioned, or is closed by hand.
        site.file.javaWarnings().add("try");
        return new Stmt.Block(
                List.of(new Stmt.Using(
                        local,
                        value,
                        thrownByClosing(value.type(), resource.span()),
                        withResources(resources.subList(1, resources.size()), syntax),
                        resource.span())),
                resource.span());
    }

    private Expr resourceValue(Declarator resource, @Nullable Type written) {
        Expression value = resource.initializer();
        if (value == null) {
            return site.report.fail(
                    CheckCode.MISMATCH,
                    resource.span(),
                    "a resource needs a value",
                    "write it as in `var in = open()`");
        }
        return written == null ? code.expressions.value(value, null) : code.expressions.check(value, written);
    }

    private @Nullable ClassName thrownByClosing(Type type, Span span) {
        if (JavaView.reference(type) instanceof Type.JavaClass java
                && typing.javaTypes.asSuper(java, ClassName.lang("AutoCloseable")) != null) {
            MemberInfo close = typing.javaMembers.methods(java, "close").stream()
                    .filter(method -> method.signature().parameters().isEmpty())
                    .findFirst()
                    .orElseThrow();
            return checkedException(close.thrown());
        } else if (!Types.isError(type)) {
            site.report.error(
                    CheckCode.MISMATCH, span, "a resource is a Java `AutoCloseable`, and " + quote(type) + " is none");
        }
        return null;
    }

    private Stmt.Catch catchClause(Statement.Catch syntax, List<Stmt.Caught> earlier) {
        List<Stmt.Caught> own = new ArrayList<>();
        for (TypeSyntax written : syntax.types()) {
            Type type = site.types.value(written);
            if (type instanceof Type.JavaClass java && isThrowable(type)) {
                Stream.concat(
                                earlier.stream().filter(other -> typing.javaTypes.isSubtype(type, other.type())),
                                own.stream()
                                        .filter(other -> typing.javaTypes.isSubtype(other.type(), type)
                                                || typing.javaTypes.isSubtype(type, other.type())))
                        .findFirst()
                        .ifPresent(other -> site.report.error(
                                CheckCode.ALREADY_CAUGHT,
                                written.span(),
                                quote(type) + " is caught twice, here and by " + quote(other.type()),
                                "name the narrower class first, in a `catch` of its own, or leave it out"));
                own.add(new Stmt.Caught(
                        java,
                        checkedException(List.of(type)) != null,
                        FAULTS.stream().anyMatch(fault -> typing.javaTypes.isSubtype(Type.JavaClass.of(fault), type)),
                        written.span()));
            } else if (!Types.isError(type)) {
                site.report.error(
                        CheckCode.MISMATCH, written.span(), "only an exception can be caught, not " + quote(type));
            }
        }
        earlier.addAll(own);
        Type common = own.stream()
                .<Type>map(Stmt.Caught::type)
                .reduce(typing.javaTypes::commonSupertype)
                .orElse(Type.Simple.ERROR);
        Local variable = Local.declared(syntax.name().text(), common);
        site.scopes.open();
        site.bind(syntax.name(), variable, true);
        Stmt.Block inner = code.statements.block(syntax.body());
        site.scopes.close();
        return new Stmt.Catch(own, variable, inner, syntax.span());
    }
}
