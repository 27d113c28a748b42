package dev.lorax.transpiler.front.lorax.syntax.parser;

import dev.lorax.transpiler.front.SyntaxProblems;
import dev.lorax.transpiler.front.lorax.syntax.Declaration;
import dev.lorax.transpiler.front.lorax.syntax.Declarator;
import dev.lorax.transpiler.front.lorax.syntax.FileSyntax;
import dev.lorax.transpiler.front.lorax.syntax.Import;
import dev.lorax.transpiler.front.lorax.syntax.Path;
import dev.lorax.transpiler.front.lorax.syntax.TypeSyntax;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.*;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.BlockContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.DeclarationContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.EnumCaseContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.EnumTypeContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ExpressionContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.FileContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.FunctionContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ImportLineContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ItemContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.PackageLineContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ParametersContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.PathContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RecordTypeContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.SlotsContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.StatementContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.TemplateContext;
import dev.lorax.transpiler.front.lorax.syntax.recovery.Damage;
import dev.lorax.transpiler.front.lorax.syntax.recovery.DeclaredNames;
import dev.lorax.transpiler.front.lorax.syntax.recovery.SkipListener;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Tokens;
import dev.lorax.transpiler.source.Comment;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Gathers a file's syntax as the parser finishes each piece. */
final class FileBuilder extends Builder implements SkipListener {
    private final StatementBuilder statements;
    private final TypeBuilder types;
    private final List<Import> imports = new ArrayList<>();
    private final List<Declaration> declarations = new ArrayList<>();
    private final Queue<ParserRuleContext> ended = new ArrayDeque<>();
    private @Nullable Path packageLine;
    private int firstUnread;

    FileBuilder(Tokens tokens, SyntaxProblems problems, Damage damage) {
        super(tokens, problems, damage);
        this.statements = new StatementBuilder(this);
        this.types = statements.expressions().types();
    }

    /** Notes that the parser has left a rule. It also does so on its way out of a failure, so nothing is built yet. */
    void ended(ParserRuleContext rule) {
        ParserRuleContext parent = rule.getParent();
        if (rule instanceof StatementContext
                || parent instanceof FileContext
                || (rule instanceof ExpressionContext
                        && (parent instanceof SlotsContext || parent instanceof ItemContext))) {
            ended.add(rule);
        }
    }

    void buildEnded() {
        while (!ended.isEmpty()) {
            finish(ended.remove());
        }
    }

    private void finish(ParserRuleContext rule) {
        if (rule instanceof StatementContext statement) {
            statements.finish(statement);
        } else if (rule instanceof ExpressionContext expression) {
            statements.expressions().finish(expression);
        } else {
            if (rule instanceof DeclarationContext declaration) {
                declarations.add(declaration(declaration));
            } else {
                heading(rule);
            }
            firstUnread = last(rule) + 1;
            rule.children = null;
        }
    }

    @Override
    public void skippedStatement(ParserRuleContext block, int first, int last) {
        statements.skipped(block, first, last);
    }

    @Override
    public void skippedDeclaration(int first, int last) {
        declarations.add(invalid(first, last));
        firstUnread = last + 1;
    }

    /** The file so far. If the parser has given up, the rest is one invalid declaration. */
    FileSyntax file(List<Comment> comments) {
        if (problems.hasGivenUp()) {
            skippedDeclaration(firstUnread, tokens.size() - 1);
        }
        return new FileSyntax(
                tokens.file(),
                tokens.dialect(),
                packageLine,
                List.copyOf(imports),
                List.copyOf(declarations),
                comments);
    }

    private void heading(ParserRuleContext line) {
        PathContext written = line.getRuleContext(PathContext.class, 0);
        Path path = damage.isCutAfter(last(written)) ? null : types.path(new ArrayList<>(), written.word());
        if (line instanceof PackageLineContext) {
            packageLine = path;
        } else if (path != null && line instanceof ImportLineContext imported) {
            imports.add(new Import(path, imported.STATIC() != null, imported.STAR() != null));
        }
    }

    private Declaration declaration(DeclarationContext declaration) {
        boolean isPrivate = declaration.PRIVATE() != null;
        Span span = span(declaration);
        Declaration built = null;
        if (declaration.function() != null) {
            built = function(declaration.function(), isPrivate, span);
        } else if (declaration.template() != null) {
            built = template(declaration.template(), isPrivate, span);
        } else if (declaration.recordType() != null) {
            RecordTypeContext record = declaration.recordType();
            built = record(record.NAME(), record.parameters(), isPrivate, span);
        } else if (declaration.enumType() != null) {
            built = enumType(declaration.enumType(), isPrivate, span);
        } else if (declaration.variables() != null) {
            List<Declarator> declarators = types.variables(declaration.variables());
            built = declarators == null ? null : new Declaration.Variables(isPrivate, declarators, span);
        }
        return built != null ? built : invalid(first(declaration), last(declaration));
    }

    private @Nullable Declaration function(FunctionContext function, boolean isPrivate, Span span) {
        if (function.NAME() == null) {
            return null;
        }
        TypeSyntax result = types.type(function.type());
        List<Declarator> parameters = types.parameters(function.parameters());
        if (result == null || parameters == null || function.block().getChildCount() == 0) {
            return null;
        }
        List<Name> typeParameters = function.typeParameters() == null
                ? List.of()
                : names(function.typeParameters().NAME());
        return new Declaration.Function(
                isPrivate,
                typeParameters,
                result,
                name(function.NAME()),
                parameters,
                statements.block(function.block()),
                span);
    }

    private @Nullable Declaration template(TemplateContext template, boolean isPrivate, Span span) {
        BlockContext body = template.block();
        if (body == null || body.getChildCount() == 0 || damage.isCutWithin(first(template), first(body))) {
            return null;
        }
        List<Name> names = names(template.NAME());
        return new Declaration.Template(
                isPrivate, names.get(0), names.subList(1, names.size()), statements.block(body), span);
    }

    /** Also a case of an enum, which may have no parentheses. */
    private Declaration.@Nullable RecordType record(
            @Nullable TerminalNode name, @Nullable ParametersContext written, boolean isPrivate, Span span) {
        if (name == null) {
            return null;
        }
        List<Declarator> fields = written == null ? List.of() : types.parameters(written);
        return fields == null ? null : new Declaration.RecordType(isPrivate, name(name), fields, span);
    }

    private @Nullable Declaration enumType(EnumTypeContext written, boolean isPrivate, Span span) {
        List<Declaration.RecordType> cases = new ArrayList<>();
        for (EnumCaseContext each : written.enumCase()) {
            Declaration.RecordType built = record(each.NAME(), each.parameters(), isPrivate, span(each));
            if (built == null) {
                return null;
            }
            cases.add(built);
        }
        return hasGap(written)
                ? null
                : new Declaration.EnumType(isPrivate, name(written.NAME()), List.copyOf(cases), span);
    }

    private List<Name> names(List<TerminalNode> terminals) {
        return terminals.stream().map(this::name).toList();
    }

    private Declaration invalid(int first, int last) {
        return new Declaration.Invalid(DeclaredNames.in(tokens, first, last), tokens.span(first, last));
    }
}
