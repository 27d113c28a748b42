package dev.lorax.transpiler.front.lorax.check.scope;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.Suggestions;
import dev.lorax.transpiler.front.lorax.check.type.DeclaredType;
import dev.lorax.transpiler.front.lorax.check.type.NodeTypes;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.syntax.DegreeSyntax;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Path;
import dev.lorax.transpiler.front.lorax.syntax.TypeSyntax;
import dev.lorax.transpiler.ir.Degree;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.jvm.ClassInfo;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns types as written into types. */
public final class TypeResolver {

    private static final List<String> BUILT_IN = List.of(
            "int", "long", "float", "double", "bool", "char", "string", "void", "tree", "list", "dict", "tuple");

    private final Site site;
    private final Typing typing;
    private final Map<String, TypeVariable> variables = new HashMap<>();

    private final Map<String, Name> variableNames = new HashMap<>();

    TypeResolver(Site site) {
        this.site = site;
        this.typing = site.typing;
    }

    public void declare(List<TypeVariable> parameters, List<Name> names) {
        for (Name name : names) {
            variableNames.put(name.text(), name);
            site.symbols.typeParameter(name, name);
        }
        parameters.forEach(variable -> variables.put(variable.toString(), variable));
    }

    /** The type of a parameter, a field or a result, whose degree must be a literal. */
    public DeclaredType inSignature(TypeSyntax syntax, boolean mayBeVoid) {
        Type type = mayBeVoid ? resolve(syntax) : value(syntax);
        if (syntax instanceof TypeSyntax.Tree tree
                && tree.degree() != null
                && tree.degree().count() != null
                && !(tree.degree().count() instanceof Expression.IntegerLiteral)) {
            site.report.advise(
                    CheckCode.WRONG_DEGREE,
                    tree.degree().span(),
                    "a degree in a signature or a field must be a number or `*`",
                    Hint.remove(
                            "leave the degree out to accept any", tree.degree().span()));
            return new DeclaredType(type, null);
        }
        return new DeclaredType(type, degreeOf(syntax));
    }

    /** The type of a variable, or null if it is to be inferred. */
    public @Nullable Type inDeclaration(TypeSyntax syntax) {
        boolean isInferred = syntax instanceof TypeSyntax.Tree tree
                ? tree.element() == null
                : syntax instanceof TypeSyntax.Named named
                        && named.path().text().equals("var")
                        && named.arguments().isEmpty()
                        && site.file.typeNamed("var") == null;
        return isInferred ? null : value(syntax);
    }

    /** A type that has values. */
    public Type value(TypeSyntax syntax) {
        Type type = resolve(syntax);
        return type == Type.Simple.VOID ? impossible(syntax, "`void` can only be a return type", null) : type;
    }

    /** The type of a cast. */
    public Type withoutDegree(TypeSyntax syntax) {
        refuseDegree(syntax, "a cast");
        return value(syntax);
    }

    public Type argument(TypeSyntax syntax) {
        refuseDegree(syntax, "a type argument");
        return Types.unboxed(value(syntax));
    }

    private void refuseDegree(TypeSyntax syntax, String place) {
        if (syntax instanceof TypeSyntax.Tree tree && tree.degree() != null) {
            site.report.advise(
                    CheckCode.WRONG_DEGREE,
                    tree.degree().span(),
                    place + " has no degree",
                    Hint.remove("leave it out", tree.degree().span()));
        }
    }

    /** The type of the trees that hold some type. */
    public Type treeOf(Type element, Span span) {
        if (element instanceof Type.Tree) {
            return site.report
                    .fail(CheckCode.IMPOSSIBLE_TYPE, span, "a node cannot hold a tree", NodeTypes.TREE_OF_TREES_HINT)
                    .type();
        }
        site.workspace.nodeTypes.noteElement(element);
        return new Type.Tree(element);
    }

    public Type function(List<Type> parameters, Type result, Span span) {
        if (parameters.size() > JavaView.MAX_FUNCTION_PARAMETERS) {
            String message = "a function value has at most " + JavaView.MAX_FUNCTION_PARAMETERS + " parameters";
            return site.report
                    .fail(CheckCode.IMPOSSIBLE_TYPE, span, message, "pass some of them as a record or a tuple")
                    .type();
        }
        return new Type.Function(parameters, result);
    }

    private Type resolve(TypeSyntax syntax) {
        if (syntax instanceof TypeSyntax.Tree tree) {
            return tree.element() == null
                    ? impossible(syntax, "`tree` needs an element type here", "write it as in `tree<int>`")
                    : treeOf(argument(tree.element()), tree.element().span());
        }
        if (syntax instanceof TypeSyntax.Function function) {
            refuseDegree(function.result(), "a type argument");
            return function(arguments(function.parameters()), Types.unboxed(resolve(function.result())), syntax.span());
        }
        return named((TypeSyntax.Named) syntax);
    }

    List<Type> arguments(List<TypeSyntax> written) {
        return written.stream().map(this::argument).toList();
    }

    private Type named(TypeSyntax.Named syntax) {
        String name = syntax.path().text();
        List<Type> arguments = arguments(syntax.arguments());
        site.symbols.offerNames(syntax.path().names().get(0));
        if (variables.containsKey(name)) {
            site.symbols.typeParameter(syntax.path().last(), Objects.requireNonNull(variableNames.get(name)));
            return withArity(syntax, 0, () -> Objects.requireNonNull(variables.get(name)));
        }
        Type builtIn = site.file.typeNamed(name) == null ? builtIn(syntax, arguments) : null;
        if (builtIn != null) {
            return builtIn;
        }
        Owner owner = site.owners.ofType(syntax.path());
        if (owner instanceof Owner.OfRecord found) {
            DeclaredEnum home = found.declared().owner;
            return home != null && home.type().isPlain()
                    ? impossible(syntax, quote(name) + " is a value, not a type", "its type is " + quote(home.type()))
                    : withArity(syntax, 0, found.declared()::type);
        } else if (owner instanceof Owner.OfEnum found) {
            return withArity(syntax, 0, found.declared()::type);
        } else if (owner instanceof Owner.Java java) {
            return javaClass(syntax, java.name(), arguments);
        } else if (owner instanceof Owner.File) {
            return impossible(syntax, quote(name) + " is a file, not a type", null);
        } else if (owner instanceof Owner.Prefix) {
            reportUnknown(syntax.path());
        }
        return Type.Simple.ERROR;
    }

    private @Nullable Type builtIn(TypeSyntax.Named syntax, List<Type> arguments) {
        Primitive primitive = Primitive.named(syntax.path().text());
        return switch (syntax.path().text()) {
            case "string" -> withArity(syntax, 0, () -> Type.Simple.STRING);
            case "void" -> withArity(syntax, 0, () -> Type.Simple.VOID);
            case "list" -> withArity(syntax, 1, () -> new Type.ListOf(arguments.get(0)));
            case "dict" ->
                withArity(syntax, 2, () -> {
                    typing.orderings.requireKey(
                            arguments.get(0), syntax.arguments().get(0).span());
                    return new Type.Dict(arguments.get(0), arguments.get(1));
                });
            case "tuple" ->
                switch (arguments.size()) {
                    case 0 ->
                        impossible(
                                syntax, "`tuple` needs the types of its fields", "write it as in `tuple<int, string>`");
                    case 1 -> arguments.get(0);
                    default -> new Type.Tuple(arguments);
                };
            case "var" -> impossible(syntax, "`var` is only for variables with an initialiser", "write the type");
            default -> primitive == null ? null : withArity(syntax, 0, () -> primitive);
        };
    }

    /** A generic class without arguments gets wildcards. */
    private Type javaClass(TypeSyntax.Named syntax, ClassName name, List<Type> arguments) {
        ClassInfo info = name.equals(Type.JavaClass.STRING.name()) ? null : typing.classes.find(name);
        int arity = info == null ? 0 : info.typeParameters().size();
        if (arguments.isEmpty()) {
            return typing.javaValues.typeOf(new Type.JavaClass(name, Collections.nCopies(arity, Type.Wildcard.ANY)));
        }
        return withArity(syntax, arity, () -> {
            Type type = JavaView.reference(new Type.JavaClass(name, arguments));
            return Types.isError(type) || typing.javaTypes.isWithinBounds((Type.JavaClass) type)
                    ? typing.javaValues.typeOf(type)
                    : impossible(
                            syntax,
                            quote(syntax.path().text()) + " does not take " + quote(Type.join(arguments)),
                            null);
        });
    }

    private Type withArity(TypeSyntax.Named syntax, int arity, Supplier<Type> type) {
        if (syntax.arguments().size() == arity) {
            return type.get();
        }
        String takes = arity == 0 ? "no type arguments" : Reporter.count(arity, "type argument");
        return impossible(syntax, quote(syntax.path().text()) + " takes " + takes, null);
    }

    private void reportUnknown(Path path) {
        if (site.file.isLibrary() && site.report.all().has(error -> error.code() == CheckCode.RELOCATED_LIBRARY)) {
            return;
        }
        List<String> known = new ArrayList<>(BUILT_IN);
        known.addAll(variables.keySet());
        known.addAll(site.owners.knownNames());
        Hint hint = switch (path.text()) {
            case "boolean" -> Hint.write("bool", path.span());
            case "dialect" ->
                Hint.of("the first line of a file may name one of these: "
                        + Arrays.stream(Dialect.values()).map(Reporter::quote).collect(Collectors.joining(", ")));
            case "byte", "short" -> Hint.write("int", path.span());
            case "func" -> Hint.of("write it as in `func<int(int, int)>`");
            default -> site.owners.importHint(path.text());
        };
        site.report.advise(
                CheckCode.UNKNOWN_TYPE,
                path.span(),
                "there is no type " + quote(path.text()),
                hint != null ? hint : Suggestions.didYouMean(new Name(path.text(), path.span()), known));
    }

    private Type impossible(TypeSyntax syntax, String message, @Nullable String hint) {
        return site.report
                .fail(CheckCode.IMPOSSIBLE_TYPE, syntax.span(), message, hint)
                .type();
    }

    /** The degree written in a type, or null. */
    public @Nullable Expr degreeOf(TypeSyntax type) {
        return type instanceof TypeSyntax.Tree tree && tree.degree() != null ? degreeOf(tree.degree()) : null;
    }

    /** Null if it is wrong. */
    public @Nullable Expr degreeOf(DegreeSyntax syntax) {
        if (syntax.count() == null) {
            typing.dialect.checkDegree(Degree.OPEN, syntax.span());
            return Degree.constant(Degree.OPEN, syntax.span());
        }
        Expr degree = site.evaluator.check(syntax.count(), Primitive.INT);
        Integer value = Exprs.intValue(degree);
        if (value == null) {
            return Types.isError(degree) ? null : typing.dialect.computedDegree(degree);
        }
        Span span = syntax.count().span();
        int mark = site.report.mark();
        if (value < 1) {
            site.report.error(CheckCode.WRONG_DEGREE, span, "a degree is at least 1");
        } else if (value > Degree.MAX) {
            site.report.advise(
                    CheckCode.WRONG_DEGREE,
                    span,
                    "a degree is at most 65,536",
                    Hint.of("the degree `*` has no limit", new Edit(span, "*")));
        } else {
            typing.dialect.checkDegree(value, span);
        }
        return site.report.hasErrorsSince(mark) ? null : degree;
    }
}
