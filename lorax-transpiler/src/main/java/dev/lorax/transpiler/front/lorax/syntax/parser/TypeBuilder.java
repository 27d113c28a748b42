package dev.lorax.transpiler.front.lorax.syntax.parser;

import dev.lorax.transpiler.front.SyntaxCode;
import dev.lorax.transpiler.front.lorax.syntax.Declarator;
import dev.lorax.transpiler.front.lorax.syntax.DegreeSyntax;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Path;
import dev.lorax.transpiler.front.lorax.syntax.TypeSyntax;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.*;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.BindingContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.DeclaratorContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.DeclaredNameContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.DegreeContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ElementTypeContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.FunctionTypeContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.NamedTypeContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ParameterContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ParametersContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.PlainTypeContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.TreeTypeContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.TypeArgumentsContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.TypeContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.VariablesContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.WordContext;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.Name;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Builds types and the names declared with them. It gives null for one that is incomplete. */
final class TypeBuilder extends Builder {
    private final ExpressionBuilder expressions;

    TypeBuilder(ExpressionBuilder expressions) {
        super(expressions);
        this.expressions = expressions;
    }

    @Nullable
    TypeSyntax type(@Nullable TypeContext type) {
        ParserRuleContext form = type == null ? null : type.getChild(ParserRuleContext.class, 0);
        if (form instanceof PlainTypeContext plain) {
            return plain(plain);
        } else if (form instanceof NamedTypeContext named) {
            return named(named);
        } else if (form instanceof TreeTypeContext tree) {
            TypeSyntax element = element(tree.elementType());
            boolean isBroken = element == null && tree.elementType() != null;
            return isBroken ? null : new TypeSyntax.Tree(element, degree(tree.degree()), span(tree));
        } else if (form instanceof FunctionTypeContext function && function.LEFT_PAREN() != null && !hasGap(function)) {
            List<TypeSyntax> parts = types(function.type());
            return parts == null
                    ? null
                    : new TypeSyntax.Function(parts.get(0), parts.subList(1, parts.size()), span(function));
        }
        return null;
    }

    TypeSyntax plain(PlainTypeContext type) {
        Name word = tokens.name(first(type));
        return new TypeSyntax.Named(new Path(List.of(word)), List.of(), word.span());
    }

    TypeSyntax.@Nullable Named named(NamedTypeContext type) {
        Path path = path(new ArrayList<>(List.of(tokens.name(first(type)))), type.word());
        TypeArgumentsContext written = type.typeArguments();
        List<TypeSyntax> arguments = written == null ? List.of() : types(written.type());
        return path == null || arguments == null ? null : new TypeSyntax.Named(path, arguments, span(type));
    }

    @Nullable
    Path path(List<Name> names, List<WordContext> rest) {
        for (WordContext word : rest) {
            if (word.NAME() == null) {
                return null;
            }
            names.add(name(word.NAME()));
        }
        return new Path(List.copyOf(names));
    }

    @Nullable
    List<TypeSyntax> types(List<TypeContext> written) {
        List<TypeSyntax> types = new ArrayList<>();
        for (TypeContext each : written) {
            TypeSyntax type = type(each);
            if (type == null) {
                return null;
            }
            types.add(type);
        }
        return List.copyOf(types);
    }

    private @Nullable TypeSyntax element(@Nullable ElementTypeContext element) {
        return element == null ? null : type(element.type());
    }

    @Nullable
    DegreeSyntax degree(@Nullable DegreeContext degree) {
        if (degree == null) {
            return null;
        }
        return new DegreeSyntax(
                degree.STAR() != null ? null : expressions.sequence(degree.sequence(), degree), span(degree));
    }

    @Nullable
    List<Declarator> variables(VariablesContext variables) {
        TypeSyntax shared = type(variables.type());
        // Where the token is absent, ANTLR looks through all the declarators for it.
        boolean isFinal = variables.FINAL() != null;
        List<Declarator> declarators = new ArrayList<>();
        for (DeclaratorContext declarator : variables.declarator()) {
            DeclaredNameContext declared = declarator.declaredName();
            TypeSyntax type = completed(shared, declared);
            if (type == null || damage.isCutAfter(last(declared))) {
                return null;
            }
            Expression value = declarator.ASSIGN() == null ? null : expressions.whole(declarator.expression());
            declarators.add(new Declarator(type, name(declared.NAME()), value, isFinal, span(declarator)));
        }
        return List.copyOf(declarators);
    }

    @Nullable
    List<Declarator> parameters(ParametersContext parameters) {
        List<Declarator> declarators = new ArrayList<>();
        for (ParameterContext parameter : parameters.parameter()) {
            Declarator declarator = parameter(parameter);
            if (declarator == null) {
                return null;
            }
            declarators.add(declarator);
        }
        return parameters.exception != null || hasGap(parameters) ? null : List.copyOf(declarators);
    }

    Expression.@Nullable LambdaParameter binding(BindingContext binding) {
        if (binding.NAME() != null) {
            return new Expression.LambdaParameter(null, name(binding.NAME()), false);
        }
        Declarator typed = binding.parameter() == null ? null : parameter(binding.parameter());
        return typed == null ? null : new Expression.LambdaParameter(typed.type(), typed.name(), typed.isFinal());
    }

    private @Nullable Declarator parameter(ParameterContext parameter) {
        DeclaredNameContext declared = parameter.declaredName();
        TypeSyntax type = completed(type(parameter.type()), declared);
        return type == null
                ? null
                : new Declarator(type, name(declared.NAME()), null, parameter.FINAL() != null, span(declared));
    }

    /** The type before a name, with the element type and degree that follow the name. */
    private @Nullable TypeSyntax completed(@Nullable TypeSyntax type, DeclaredNameContext declared) {
        if (type == null || declared.NAME() == null) {
            return null;
        }
        ElementTypeContext element = declared.elementType();
        DegreeContext degree = declared.degree();
        // The proposal dialect refuses the whole declaration later.
        if ((element == null && degree == null) || tokens.dialect() == Dialect.PROPOSAL) {
            return type;
        }
        if (!(type instanceof TypeSyntax.Tree tree)) {
            return element != null
                    ? refuse(
                            element,
                            "only a `tree` takes its element type after the name",
                            "write the whole type before the name")
                    : refuse(degree, "only a `tree` has a degree", "a first value follows `=`");
        }
        if (element != null && tree.element() != null) {
            return refuse(element, "this tree's element type is given twice", "write it before the name or after it");
        }
        if (degree != null && tree.degree() != null) {
            return refuse(degree, "this tree's degree is given twice", "write it before the name or after it");
        }
        TypeSyntax elementType = element == null ? tree.element() : element(element);
        return element != null && elementType == null
                ? null
                : new TypeSyntax.Tree(elementType, degree == null ? tree.degree() : degree(degree), tree.span());
    }

    private @Nullable TypeSyntax refuse(ParserRuleContext part, String message, String hint) {
        if (!damage.hasErrorWithin(first(part), last(part))) {
            problems.reportIfAlone(SyntaxCode.BAD_TREE_DECLARATION, span(part), message, hint);
        }
        return null;
    }
}
