package dev.lorax.transpiler.front.lorax.syntax.parser;

import dev.lorax.transpiler.front.SyntaxProblems;
import dev.lorax.transpiler.front.lorax.syntax.Declaration;
import dev.lorax.transpiler.front.lorax.syntax.Declarator;
import dev.lorax.transpiler.front.lorax.syntax.FileSyntax;
import dev.lorax.transpiler.front.lorax.syntax.Import;
import dev.lorax.transpiler.front.lorax.syntax.Path;
import dev.lorax.transpiler.front.lorax.syntax.TypeSyntax;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.*;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.DeclarationContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.EnumCaseContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.EnumTypeContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ExpressionContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.FileContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.FunctionContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ImportLineContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ItemContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.PackageLineContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.PathContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RecordTypeContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.SlotsContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.StatementContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.TemplateContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.TypeParametersContext;
import dev.lorax.transpiler.front.lorax.syntax.recovery.Damage;
import dev.lorax.transpiler.front.lorax.syntax.recovery.DeclaredNames;
import dev.lorax.transpiler.front.lorax.syntax.recovery.Skips;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Tokens;
import dev.lorax.transpiler.source.Comment;
import dev.lorax.transpiler.source.Name;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Gathers a file's syntax as the parser finishes each piece. */
final class FileBuilder extends Builder implements Skips {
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
        FunctionContext function = declaration.function();
        RecordTypeContext record = declaration.recordType();
        TemplateContext template = declaration.template();
        if (function != null && function.NAME() != null) {
            TypeSyntax result = types.type(function.type());
            List<Declarator> parameters = types.parameters(function.parameters());
            if (result != null && parameters != null && function.block().getChildCount() > 0) {
                return new Declaration.Function(
                        isPrivate,
                        typeParameters(function.typeParameters()),
                        result,
                        name(function.NAME()),
                        parameters,
                        statements.block(function.block()),
                        span(declaration));
            }
        } else if (template != null) {
            if (template.block() != null
                    && template.block().getChildCount() > 0
                    && !damage.isCutWithin(first(template), first(template.block()))) {
                List<Name> names = template.NAME().stream().map(this::name).toList();
                return new Declaration.Template(
                        isPrivate,
                        names.get(0),
                        names.subList(1, names.size()),
                        statements.block(template.block()),
                        span(declaration));
            }
        } else if (record != null && record.NAME() != null) {
            List<Declarator> fields = types.parameters(record.parameters());
            if (fields != null) {
                return new Declaration.RecordType(isPrivate, name(record.NAME()), fields, span(declaration));
            }
        } else if (declaration.enumType() != null) {
            List<Declaration.RecordType> cases = cases(declaration.enumType(), isPrivate);
            if (cases != null) {
                return new Declaration.EnumType(
                        isPrivate, name(declaration.enumType().NAME()), cases, span(declaration));
            }
        } else if (declaration.variables() != null) {
            List<Declarator> declarators = types.variables(declaration.variables());
            if (declarators != null) {
                return new Declaration.Variables(isPrivate, declarators, span(declaration));
            }
        }
        return invalid(first(declaration), last(declaration));
    }

    private @Nullable List<Declaration.RecordType> cases(EnumTypeContext written, boolean isPrivate) {
        List<Declaration.RecordType> cases = new ArrayList<>();
        for (EnumCaseContext each : written.enumCase()) {
            List<Declarator> fields = each.parameters() == null ? List.of() : types.parameters(each.parameters());
            if (fields == null || each.NAME() == null) {
                return null;
            }
            cases.add(new Declaration.RecordType(isPrivate, name(each.NAME()), fields, span(each)));
        }
        return hasGap(written) ? null : List.copyOf(cases);
    }

    private List<Name> typeParameters(@Nullable TypeParametersContext written) {
        List<Name> names = new ArrayList<>();
        for (TerminalNode name : written == null ? List.<TerminalNode>of() : written.NAME()) {
            names.add(name(name));
        }
        return List.copyOf(names);
    }

    private Declaration invalid(int first, int last) {
        return new Declaration.Invalid(DeclaredNames.in(tokens, first, last), tokens.span(first, last));
    }
}
